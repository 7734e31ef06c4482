import { PrismaPg } from '@prisma/adapter-pg';
import { processWide } from '@/src/config/process-wide';
import { PrismaClient } from './generated/client';
import { pool } from './pool';

export const prisma = processWide('prisma', () => new PrismaClient({ adapter: new PrismaPg(pool()) }));
