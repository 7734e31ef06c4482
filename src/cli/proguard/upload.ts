import fs from 'node:fs/promises';
import { errorMessage, StartError } from '@/src/config/start-error';
import { pack } from '@/src/protocols/squash/packed';
import { announceDeploy } from '../announce';
import { post, RemoteError, type RemoteOptions } from '../remote';
import { findSourcePaths } from './sources';

export interface ProguardOptions extends RemoteOptions {
  environment: string;
  build: string;
  revision?: string;
  sourceRoot?: string[];
}

export async function uploadMapping(file: string, options: ProguardOptions): Promise<void> {
  const { key, environment, build, revision, sourceRoot } = options;
  const mapping = await fs.readFile(file).catch((error: unknown) => {
    throw new StartError(`Cannot read ${file} (${errorMessage(error)}).`);
  });
  const paths = sourceRoot && pack(JSON.stringify(Object.fromEntries(await findSourcePaths(sourceRoot))));
  if (revision) await announceDeploy({ ...options, revision }).catch(allowRepeat);
  await post(options, 'deobfuscation', { api_key: key, environment, build, mapping: pack(mapping), paths }, file);
}

function allowRepeat(error: unknown): void {
  if (!(error instanceof RemoteError && error.code === 'repeated_build')) throw error;
}
