// Runs before each integration test file, so that modules imported from src/ work on the shared server's database.
import { afterAll, vi } from 'vitest';
import { storedSecret } from '@/src/config/data-folder';
import { SETTING_NAMES, settings } from '@/src/config/settings';
import { marrow } from './integration';
import { Marrow } from './marrow';
import { Contract } from './openapi';

for (const name of SETTING_NAMES) process.env[name] = '';
Object.assign(process.env, marrow.address.env, {
  DATABASE_URL: marrow.databaseUrl,
  MARROW_SECRET: storedSecret(marrow.dataDir),
});

Marrow.contract ??= new Contract((await marrow.request('/api/openapi.json')).json);

// The next file gets the same modules.
const original = { ...settings() };
afterAll(() => {
  Object.assign(settings(), original);
  vi.restoreAllMocks().unstubAllEnvs();
});
