import fs from 'node:fs/promises';
import path from 'node:path';
import { errorMessage, StartError } from '@/src/config/start-error';
import { writeSymbolication } from '@/src/protocols/squash/symbolication';
import { readDump, type Slice } from '@/src/symbols/native/dwarf/dump';
import { parseUuid } from '@/src/symbols/native/uuid';
import { repositoryRoot } from '../git';
import { post, type RemoteOptions } from '../remote';
import { readBuildId } from './build-id';
import { findDwarfdump, runDwarfdump } from './dwarfdump';

export interface SymbolsOptions extends RemoteOptions {
  uuid?: string;
  projectDir?: string;
  dwarfdump?: string;
}

/** Sends a table for each architecture as soon as it is read, and gives a line about each. */
export async function* uploadSymbolsOf(file: string, options: SymbolsOptions): AsyncGenerator<string> {
  await fs.access(file).catch((error: unknown) => {
    throw new StartError(`Cannot read ${file} (${errorMessage(error)}).`);
  });
  const tool = await findDwarfdump(options.dwarfdump);
  const projectDir = path.resolve(options.projectDir ?? (await repositoryRoot('.')) ?? '.');

  console.error(`Reading ${file}`);
  let uploaded = 0;
  for await (const slice of readDump(runDwarfdump(tool, file), projectDir)) {
    if (slice.functions.length + slice.lines.length === 0) continue;
    const uuid = await uuidOf(slice, file, options);
    const label = `the symbols of ${slice.architecture ?? path.basename(file)}`;
    if (slice.lines.every((row) => !row.file || path.isAbsolute(row.file))) {
      console.error(`No source file is under ${projectDir}. Name the folder of the build with --project-dir.`);
    }
    const body = { api_key: options.key, symbolications: [writeSymbolication(uuid, slice)] };
    await post(options, 'symbolication', body, label);
    uploaded++;
    yield `Uploaded ${label} as ${uuid}: ${slice.functions.length} functions, ${slice.lines.length} lines.`;
  }
  if (uploaded === 0) throw new StartError(`${file} has no debug information. Give the dSYM, or build with -g.`);
}

async function uuidOf(slice: Slice, file: string, options: SymbolsOptions): Promise<string> {
  const own = parseUuid(slice.uuid ?? '');
  if (own && options.uuid) throw new StartError(`${file} has a UUID for each architecture. Leave out --uuid.`);
  const uuid = own ?? options.uuid ?? (await readBuildId(file));
  if (!uuid) throw new StartError(`${file} has no UUID or build id. Give the one that reports carry with --uuid.`);
  return uuid;
}
