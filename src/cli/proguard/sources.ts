import fs from 'node:fs/promises';
import path from 'node:path';
import { errorMessage, StartError } from '@/src/config/start-error';
import { isSourceName, type SourcePaths } from '@/src/symbols/java/source-files';
import { repositoryRoot } from '../git';

const COMMENTS = /\/\*.*?\*\/|\/\/[^\n]*/gs;
const PACKAGE = /^[ \t\uFEFF]*package\s+([\p{L}\p{N}_$.`]+)/mu;
const SKIPPED_FOLDER = /^(\.|node_modules$)/;

/** Paths are relative to git's root, or else to the current folder. Of two files for one class, the first wins. */
export async function findSourcePaths(roots: string[]): Promise<SourcePaths> {
  const paths: SourcePaths = new Map();
  for (const root of roots) {
    const files = await fs
      .realpath(root)
      .then(sourcesUnder)
      .catch((error: unknown) => {
        throw new StartError(`Cannot read the folder ${root} (${errorMessage(error)}).`);
      });
    if (files.length === 0) throw new StartError(`There is no Java, Kotlin, Scala or Groovy file in ${root}.`);
    const project = (await repositoryRoot(root)) ?? process.cwd();
    for (const file of files) {
      const key = [...(await packageOf(file)), path.basename(file)].join('/');
      if (!paths.has(key)) paths.set(key, path.relative(project, file).replaceAll(path.sep, '/'));
    }
  }
  return paths;
}

async function sourcesUnder(folder: string): Promise<string[]> {
  const found: string[][] = [];
  for (const entry of await fs.readdir(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isFile() && isSourceName(entry.name)) found.push([file]);
    if (entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name)) found.push(await sourcesUnder(file));
  }
  return found.flat();
}

/** The file itself is asked, since Kotlin's folders need not follow its packages. */
async function packageOf(file: string): Promise<string[]> {
  const code = (await fs.readFile(file, 'utf8')).replace(COMMENTS, '');
  return PACKAGE.exec(code)?.[1]?.replaceAll('`', '').split('.') ?? [];
}
