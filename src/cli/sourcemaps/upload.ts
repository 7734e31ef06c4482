import fs from 'node:fs/promises';
import path from 'node:path';
import { errorCode, errorMessage, StartError } from '@/src/config/start-error';
import { pack } from '@/src/protocols/squash/packed';
import { UnreadableMap } from '@/src/symbols/maps';
import { parseMapJson } from '@/src/symbols/script/json';
import { headRevision } from '../git';
import { post, RemoteError, type RemoteOptions } from '../remote';
import { completeSources, workspaceOf } from './complete';
import { findMapOf, findScripts } from './find';

export interface UploadOptions extends RemoteOptions {
  environment: string;
  revision?: string;
  urlPrefix?: string;
}

export interface Outcome {
  revision: string;
  uploaded: number;
  failed: number;
}

/** A script whose map is at fault is named on stderr, and the others go on. */
export async function uploadFolder(given: string, options: UploadOptions): Promise<Outcome> {
  const { folder, scripts } = await scan(given);
  const { key, environment, urlPrefix } = options;
  const revision = options.revision ?? (await headRevision(folder));
  const workspace = await workspaceOf(folder);
  const outcome = { revision, uploaded: 0, failed: 0 };

  for (const [index, script] of scripts.entries()) {
    const name = path.relative(folder, script);
    try {
      const found = await findMapOf(script);
      if (!found) {
        console.error(`Skipping ${name}, which has no map.`);
        continue;
      }
      const map = parseMapJson(found.data);
      await completeSources(map, { ...workspace, script, mapFolder: found.folder });
      const file = servedAt(name, urlPrefix);
      const body = { api_key: key, environment, revision, file, sourcemap: pack(JSON.stringify(map)) };
      await post(options, 'sourcemap', body, `${index + 1}/${scripts.length}, the map of ${name}`);
      outcome.uploaded++;
    } catch (error) {
      if (!isAboutOneFile(error)) throw error;
      console.error(`${name}: ${errorMessage(error)}`);
      outcome.failed++;
    }
  }
  return outcome;
}

async function scan(given: string): Promise<{ folder: string; scripts: string[] }> {
  try {
    const folder = await fs.realpath(given);
    return { folder, scripts: await findScripts(folder) };
  } catch (error) {
    throw new StartError(`Cannot read the folder ${given} (${errorMessage(error)}).`);
  }
}

function servedAt(name: string, urlPrefix: string | undefined): string {
  const encoded = name.split(path.sep).map(encodeURIComponent).join('/');
  return urlPrefix ? `${urlPrefix.replace(/\/$/, '')}/${encoded}` : encoded;
}

function isAboutOneFile(error: unknown): boolean {
  if (error instanceof RemoteError) return error.aboutBody;
  const isFileSystemError = errorCode(error) !== undefined;
  return error instanceof UnreadableMap || isFileSystemError;
}
