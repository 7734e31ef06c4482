import fs from 'node:fs/promises';
import path from 'node:path';
import { decodeText } from '@/src/http/decode';
import { isObject, type Json } from '@/src/report/values';
import { sourcePath, withRoot } from '@/src/symbols/script/paths';
import { repositoryRoot } from '../git';
import { isFile } from './find';

/** The folder that holds the sources. Nothing outside it is read, whatever a map names. */
export interface Workspace {
  root: string;
  isRepository: boolean;
}

interface Surroundings extends Workspace {
  script: string;
  mapFolder: string;
}

export async function workspaceOf(folder: string): Promise<Workspace> {
  const repository = await repositoryRoot(folder);
  if (repository) return { root: await fs.realpath(repository), isRepository: true };
  return { root: isInside(process.cwd(), folder) ? process.cwd() : path.dirname(folder), isRepository: false };
}

/**
 * Gives a map the text of each source that it lacks, and the paths that the repository has for them.
 * What is malformed is left as it is, for the server to name.
 */
export async function completeSources(map: Json | undefined, around: Surroundings): Promise<void> {
  if (!isObject(map)) return;
  const { sections, sources, sourceRoot, sourcesContent } = map;
  for (const section of Array.isArray(sections) ? sections : []) {
    if (isObject(section)) await completeSources(section.map, around);
  }
  const contents = sourcesContent ?? [];
  if (!Array.isArray(sources) || !Array.isArray(contents)) return;

  for (const [index, source] of sources.entries()) {
    if (typeof source !== 'string' || !source) continue;
    const named = withRoot(source, typeof sourceRoot === 'string' ? sourceRoot : '');
    const file = await locate(named, around);
    sources[index] = file && around.isRepository ? path.relative(around.root, file) : named;
    if (file) contents[index] ??= decodeText(await fs.readFile(file), null);
  }
  map.sourcesContent = contents;
  delete map.sourceRoot;
}

async function locate(source: string, { root, script, mapFolder }: Surroundings): Promise<string | null> {
  const tidy = sourcePath(source);
  const candidates = [path.resolve(mapFolder, source)];
  // A bundler's own scheme counts from its project's folder, which lies somewhere above its output.
  if (source.includes('://')) {
    for (let folder = mapFolder; isInside(root, folder); folder = path.dirname(folder)) {
      candidates.push(path.resolve(folder, tidy));
    }
    candidates.push(path.resolve(root, tidy));
  }
  for (const file of candidates) {
    // A script that was minified in place has overwritten its source.
    if (file !== script && (await isFile(file)) && isInside(root, await fs.realpath(file))) return file;
  }
  return null;
}

function isInside(folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way !== '' && way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}
