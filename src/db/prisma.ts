import v8 from 'node:v8';
import { PrismaPg } from '@prisma/adapter-pg';
import { processWide } from '@/src/config/process-wide';
import { PrismaClient } from './generated/client';
import { pool } from './pool';

/**
 * Prisma's query compiler is WebAssembly. Its one reading of the schema is enough to make V8 optimise it, which takes
 * far more time and memory than it saves. With this budget only code that stays hot is optimised.
 */
const OPTIMISE_LATE = '--wasm-tiering-budget=1000000000';

export const prisma = processWide('prisma', () => {
  v8.setFlagsFromString(OPTIMISE_LATE);
  return new PrismaClient({ adapter: new PrismaPg(pool()) });
});
