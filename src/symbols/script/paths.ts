import { posix } from 'node:path';
import { MAX_TRACE_TEXT_LENGTH } from '@/src/report/limits';
import { cleanText, cutText } from '@/src/report/text';

const ORIGIN = /^([a-z][a-z\d+.-]*:)?\/\/[^/]*/i;
const WEB_ADDRESS = /^https?:\/\//i;
const ABSOLUTE = /^([a-z][a-z\d+.-]*:|[/\\])/i;
/** What follows the slashes is the name of the package, not a folder. */
const BUNDLER_PREFIX =
  /^(webpack(-internal)?|turbopack|rollup|ng):\/\/(@[^/]+\/)?[^/]*\/(\[project\]\/|\([\w-]+\)\/(?=\.))?/;

export function withRoot(source: string, sourceRoot: string): string {
  return sourceRoot && !ABSOLUTE.test(source) ? `${sourceRoot.replace(/\/$/, '')}/${source}` : source;
}

/** The path that a repository would have for an entry of `sources`. */
export function sourcePath(source: string): string {
  const bounded = cleanText(cutText(source, MAX_TRACE_TEXT_LENGTH));
  if (WEB_ADDRESS.test(bounded)) return bounded;
  const path = bounded.startsWith('file://')
    ? decode(bounded.replace(ORIGIN, ''))
    : bounded.replace(BUNDLER_PREFIX, '');
  // webpack lists a module's loaders before it, and tells its versions apart by a query.
  return tidy(path.replace(/^.*!(?=\.\.?\/)/, '').replace(/\?.*/, ''));
}

/** The one spelling of a generated file, whether a map names it or a browser does. */
export function scriptName(file: string): string {
  const bare = file.replace(/[?#].*/s, '');
  const origin = ORIGIN.exec(bare)?.[0] ?? '';
  return cleanText(origin.toLowerCase() + tidy(decode(bare.slice(origin.length))));
}

/** Every name that a map may have for a script, the most specific first: its URL, its path, and the ends of that. */
export function namesFor(file: string): string[] {
  const whole = scriptName(file);
  const path = whole.replace(ORIGIN, '');
  const withoutScheme = whole.replace(/^https?:/, '');
  const ends = [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1));
  return [...new Set([whole, withoutScheme, path, ...ends])];
}

export function isWholeUrl(file: string): boolean {
  return ORIGIN.test(file);
}

/** Leading `../` only lead out of the bundler's output folder. */
function tidy(path: string): string {
  return path && posix.normalize(path.replaceAll('\\', '/')).replace(/^(\.\.?(\/|$))+/, '');
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
