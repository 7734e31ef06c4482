/** Paths in the project, by package and file name: `com/shop/Cart.kt` may be `app/src/main/kotlin/Cart.kt`. */
export type SourcePaths = Map<string, string>;

export const SOURCE_EXTENSIONS = ['java', 'kt', 'scala', 'groovy'];

interface Listed {
  name: string;
  fileName?: string;
  path?: string;
}

const SOURCE_NAME = new RegExp(`\\.(${SOURCE_EXTENSIONS.join('|')})$`);

export function isSourceName(fileName: string): boolean {
  return SOURCE_NAME.test(fileName);
}

/** Gives the file of any class, listed or not: its path in the project if known, or else below its source root. */
export function sourceFinder(classes: Listed[], paths: SourcePaths): (className: string) => string {
  const listed = new Map(classes.map((each) => [each.name, each]));
  const found = new Map<string, string>();

  function find(className: string): string {
    const start = className.lastIndexOf('.') + 1;
    // An inner class is written in the file of its outermost one.
    const dollar = className.indexOf('$', start + 1);
    const outermost = dollar < 0 ? className : className.slice(0, dollar);
    const known = [listed.get(className), listed.get(outermost)];
    const path = known.find((each) => each?.path)?.path;
    if (path) return path;

    const folder = className.slice(0, start).replaceAll('.', '/');
    const stated = known.map((each) => each?.fileName ?? '').find(isSourceName);
    const guesses = (stated ? [stated] : usualFileNames(outermost.slice(start))).map((name) => folder + name);
    return guesses.map((guess) => paths.get(guess)).find(Boolean) ?? guesses[0] ?? '';
  }

  return (className) => {
    if (!found.has(className)) found.set(className, find(className));
    return found.get(className) ?? '';
  };
}

/** Likeliest first. Kotlin puts the functions of `Cart.kt` into a class `CartKt`. */
function usualFileNames(simpleName: string): string[] {
  const names = SOURCE_EXTENSIONS.map((extension) => `${simpleName}.${extension}`);
  return /.Kt$/.test(simpleName) ? [`${simpleName.slice(0, -2)}.kt`, ...names] : names;
}
