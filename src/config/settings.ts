import path from 'node:path';
import { processWide } from './process-wide';

export interface Settings {
  host: string;
  port: number;
  /** The public address, with no trailing slash. */
  url: string;
  dataDir: string;
  /** Unset means embedded. The CLI sets it before anything connects. */
  databaseUrl: string | undefined;
  /** Signs session cookies. The CLI sets it, from the data folder unless `MARROW_SECRET` is given. */
  secret: string | undefined;
  /** Reports a minute for each key; 0 is no limit. */
  rateLimit: number;
}

export const settings = processWide('settings', (): Settings => {
  const { env } = process;
  const host = env.HOST ?? '127.0.0.1';
  const port = Number(env.PORT ?? 3000);
  return {
    host,
    port,
    url: env.MARROW_URL ?? `http://${host}:${port}`,
    dataDir: path.resolve(env.MARROW_DATA_DIR ?? 'data'),
    databaseUrl: env.DATABASE_URL,
    secret: env.MARROW_SECRET,
    rateLimit: Number(env.MARROW_RATE_LIMIT ?? 60_000),
  };
});
