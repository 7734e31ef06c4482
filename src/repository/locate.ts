import type { Frame } from '@/src/report/report';

/** The paths of a commit's files, by the name of the file. */
export type FileIndex = Map<string, string[]>;

export function indexFiles(paths: string[]): FileIndex {
  const index: FileIndex = new Map();
  for (const path of paths) {
    const name = path.slice(path.lastIndexOf('/') + 1);
    const namesakes = index.get(name);
    if (namesakes) namesakes.push(path);
    else index.set(name, [path]);
  }
  return index;
}

/**
 * The file of the repository that a frame means. A frame's path may have more in front (`/srv/shop/lib/cart.rb`)
 * or less (an application in a subfolder). Where several files fit equally well, none is taken.
 */
export function locate(index: FileIndex, frame: Pick<Frame, 'file' | 'module'>): string | null {
  const path = pathOf(frame);
  const namesakes = index.get(path.slice(path.lastIndexOf('/') + 1)) ?? [];
  if (namesakes.includes(path)) return path;
  const longer = namesakes.filter((each) => each.endsWith(`/${path}`));
  if (longer.length > 0) return longer.length === 1 ? (longer[0] ?? null) : null;
  const shorter = namesakes.filter((each) => path.endsWith(`/${each}`));
  return shorter.sort((one, other) => other.length - one.length)[0] ?? null;
}

function pathOf({ file = '', module }: Pick<Frame, 'file' | 'module'>): string {
  const path = file.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+/, '');
  // The JVM names a file without its folders, which follow the class's package.
  if (module && /^[^/]+\.(java|kt|scala|groovy)$/.test(path))
    return [...module.split('.').slice(0, -1), path].join('/');
  return path;
}
