import type { Report } from '@/src/report/report';

/** The application's folder with a closing slash, if the report names one. */
export function rootOf({ fields: { root } }: Pick<Report, 'fields'>): string | null {
  if (typeof root !== 'string') return null;
  const folder = root.replaceAll('\\', '/').replace(/\/?$/, '/');
  // Everything is under "/", so that root tells nothing.
  return folder === '/' ? null : folder;
}

/** A file's path with forward slashes, and relative if the file is under the root. */
export function relativeTo(root: string | null, file: string): string {
  const path = file.includes('\\') ? file.replaceAll('\\', '/') : file;
  return root !== null && path.startsWith(root) ? path.slice(root.length) : path;
}
