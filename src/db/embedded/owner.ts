import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { errorMessage, StartError } from '@/src/config/start-error';

const STAND_INS_FOR_ROOT = ['postgres', 'nobody'];

export interface Owner {
  uid: number;
  gid: number;
}

/** Whom PostgreSQL runs as, since it refuses to run as root. Undefined means the current user. */
export function chooseOwner(clusterFolder: string): Owner | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const existing = fs.statSync(clusterFolder, { throwIfNoEntry: false });
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };

  for (const name of STAND_INS_FOR_ROOT) {
    const [uid, gid] = ['-u', '-g'].map((flag) => parseInt(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout));
    if (uid && gid) return { uid, gid };
  }
  throw new StartError(
    `PostgreSQL cannot run as root, and there is no user ${STAND_INS_FOR_ROOT.join(' or ')}. Run Marrow as another user.`,
  );
}

/** Gives a folder that root made, or restored from a backup, to the user that PostgreSQL runs as. */
export function handOver(folder: string, owner: Owner | undefined): void {
  if (!owner || fs.statSync(folder).uid === owner.uid) return;
  try {
    for (const entry of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      fs.lchownSync(path.join(folder, entry), owner.uid, owner.gid);
    }
    fs.chownSync(folder, owner.uid, owner.gid);
  } catch (error) {
    throw new StartError(`Cannot give ${folder} to the database's user (${errorMessage(error)}).`);
  }
}
