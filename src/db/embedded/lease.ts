import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { errorMessage, StartError } from '@/src/config/start-error';
import { ADVISORY_LOCKS } from '../advisory-locks';
import { connect } from '../connect';
import { isDatabaseUnavailable } from '../errors';
import { connectionUrl, prepareCluster, type Cluster } from './cluster';
import { ensureRunning, hurryShutdown, runningPostmaster, stopPostmaster, type Postmaster } from './postmaster';

const CONNECT_ATTEMPTS = 100;
const RECONNECT_PAUSE_MS = 100;

/**
 * Keeps the embedded database running. The first process to take a lease starts it, and the last to release one
 * stops it. A lease is a shared advisory lock, so it ends with its process however that ends.
 */
export interface Lease {
  url: string;
  /** False once the database has gone away. */
  isHeld: () => boolean;
  /** Completes a shutdown that somebody else began, and that this lease would hold up for ever. */
  yieldToShutdown: () => void;
  release: () => Promise<void>;
}

export async function leaseEmbeddedDatabase(dataDir: string): Promise<Lease> {
  return leaseCluster(prepareCluster(dataDir));
}

async function leaseCluster(cluster: Cluster): Promise<Lease> {
  for (let attempt = 1; ; attempt++) {
    const postmaster = await ensureRunning(cluster);
    try {
      return await takeLease(cluster, postmaster);
    } catch (error) {
      // The last holder may have been stopping this server, or it is recovering from a backend's crash.
      if (!isDatabaseUnavailable(error) || attempt === CONNECT_ATTEMPTS) {
        throw new StartError(`Cannot connect to the embedded database (${errorMessage(error)}).`);
      }
      await sleep(RECONNECT_PAUSE_MS);
    }
  }
}

async function takeLease(cluster: Cluster, postmaster: Postmaster): Promise<Lease> {
  const url = connectionUrl(cluster, postmaster.port);
  const client = await connect(url);
  let held = true;
  client.once('end', () => (held = false));
  try {
    await client.query('SELECT pg_advisory_lock_shared($1)', [ADVISORY_LOCKS.embeddedLease]);
  } catch (error) {
    await client.end();
    throw error;
  }
  const release = async (): Promise<void> => {
    try {
      if (await isLastHolder(client)) await stopPostmaster(cluster, postmaster);
    } catch (error) {
      if (!isDatabaseUnavailable(error)) throw error;
      // A server that dropped the session may still be running, with nobody else left to stop it.
      const survivor = runningPostmaster(cluster);
      if (survivor?.status === 'stopping') await stopPostmaster(cluster, survivor);
      else if (survivor) await (await leaseCluster(cluster)).release();
    } finally {
      await client.end();
    }
  };
  let released: Promise<void> | undefined;
  return {
    url,
    isHeld: () => held,
    yieldToShutdown: () => hurryShutdown(cluster),
    release: () => (released ??= release()),
  };
}

/** The last holder keeps the lock to itself, so that nobody takes a lease on a server that is about to stop. */
async function isLastHolder(client: pg.Client): Promise<boolean> {
  const key = [ADVISORY_LOCKS.embeddedLease];
  await client.query('SELECT pg_advisory_unlock_shared($1)', key);
  const { rows } = await client.query<{ alone: boolean }>('SELECT pg_try_advisory_lock($1) AS alone', key);
  return rows[0]?.alone ?? false;
}
