import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { storedSecret } from '@/src/config/data-folder';
import { settings } from '@/src/config/settings';
import { openDatabase } from '@/src/db/open';
import { keepDatabase } from './keep-database';
import { assertPortIsFree } from './listen';
import { EMBEDDED_FLAG } from './protocol';
import { onStopSignal } from './signals';
import { SupervisedProcess, type Launch } from './supervised-process';

const SIGNAL_LAG_MS = 100;

export interface ServeOptions {
  role: 'all' | 'web' | 'worker';
  dev?: boolean;
}

/** Runs the database and the child processes until a signal asks it to stop. */
export async function supervise({ role, dev }: ServeOptions): Promise<void> {
  const stop = new AbortController();
  const stopRequested = once(stop.signal, 'abort').then(() => undefined);
  onStopSignal(() => {
    stop.abort();
  });
  // A closed terminal or pipe must not end the supervisor before it has stopped the rest.
  process.stdout.on('error', () => undefined);

  const names = role === 'all' ? (['web', 'worker'] as const) : [role];
  const { dataDir, secret } = settings();
  // Before the database, so that a second Marrow does not migrate under the feet of the first.
  if (role !== 'worker') await assertPortIsFree();
  const env = {
    ...process.env,
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    MARROW_DATA_DIR: dataDir,
    MARROW_SECRET: secret ?? storedSecret(dataDir),
  } as const;

  const { url, lease } = await openDatabase();
  let databaseUrl = url;
  const launch = (): Launch => ({ args: lease ? [EMBEDDED_FLAG] : [], env: { ...env, DATABASE_URL: databaseUrl } });
  const children = names.map((name) => new SupervisedProcess(name, launch));
  const keptLease =
    lease &&
    keepDatabase(lease, stop.signal, (newUrl) => {
      if (newUrl === databaseUrl) return;
      databaseUrl = newUrl;
      for (const child of children) child.restart();
    });
  // `npm run dev` sends this after each new bundle.
  if (dev) process.on('SIGUSR2', () => children.find(({ name }) => name === 'worker')?.restart());

  try {
    if (stop.signal.aborted) return;
    const started = await Promise.race([Promise.all(children.map((child) => child.start())), stopRequested]);
    if (started) announce(role, started[0]?.setupLink);
    await stopRequested;
  } catch (error) {
    // Ctrl-C also reaches a child that has yet to ignore it, and its end may be noticed before our own signal.
    if (!(await Promise.race([stopRequested.then(() => true), sleep(SIGNAL_LAG_MS, false)]))) throw error;
  } finally {
    stop.abort();
    // Web first: nothing new arrives while the worker finishes its batch.
    for (const child of children) await child.stop();
    await (await keptLease)?.release();
  }
  console.log('Marrow has stopped.');
}

function announce(role: ServeOptions['role'], setupLink: string | null | undefined): void {
  console.log(role === 'worker' ? "Marrow's worker is running." : `Marrow is running at ${settings().url}`);
  if (setupLink) console.log(`\nOpen this link to create the administrator. It works once.\n\n  ${setupLink}\n`);
}
