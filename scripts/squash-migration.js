// Rewrites the one migration from the Prisma schema. Databases made with the old one can no longer be used.
import fs from 'node:fs';
import { generateClient } from './steps/generate.js';
import { inRoot } from './steps/run.js';
import { schemaSql } from './steps/schema-sql.js';

const MIGRATION = 'prisma/migrations/0001_initial/migration.sql';

await generateClient();
fs.writeFileSync(inRoot(MIGRATION), await schemaSql());
console.log(`Wrote ${MIGRATION}.`);
