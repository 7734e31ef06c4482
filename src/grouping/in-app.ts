import type { Client } from '@/src/clients/client';
import { findClient } from '@/src/clients/find';
import type { Frame, Report, Thread } from '@/src/report/report';
import { isApplicationByPatterns, NO_PATH_PATTERNS, type PathPatterns } from './path-patterns';
import { relativeTo, rootOf } from './root';

/** Sets `inApp` on every frame: by the project's patterns, else as the sender has, else by the client's declaration. */
export function markApplicationFrames(report: Report, patterns: PathPatterns = NO_PATH_PATTERNS): Report {
  const client = findClient(report.client);
  const root = rootOf(report);
  const hasPatterns = patterns.applicationPaths.length + patterns.libraryPaths.length > 0;
  const byPatterns = ({ file, module }: Frame): boolean | undefined =>
    hasPatterns
      ? isApplicationByPatterns(
          [file && relativeTo(root, file), module].filter((name) => name !== undefined),
          patterns,
        )
      : undefined;
  const mark = (threads: Thread[]): Thread[] =>
    threads.map((thread) => ({
      ...thread,
      frames: thread.frames.map((frame) => ({
        ...frame,
        inApp: byPatterns(frame) ?? frame.inApp ?? isApplication(frame, client, root),
      })),
    }));
  return {
    ...report,
    threads: mark(report.threads),
    related: report.related.map((related) => ({ ...related, threads: mark(related.threads) })),
  };
}

function isApplication({ file, module, symbol, address }: Frame, client: Client, root: string | null): boolean {
  if (module && client.libraryModules.some((pattern) => pattern.test(module))) return false;
  if (file) {
    // The root's own name must not count: an application may live in /opt/gems/shop.
    const path = relativeTo(root, file);
    return !client.libraryPaths.some((pattern) => pattern.test(path));
  }
  if (address) {
    const position = Number(address);
    return position > 0 && !client.libraryAddresses.some(({ from, to }) => position >= from && position < to);
  }
  // A function with no file, module or address is built into the runtime, such as `Array.map`.
  return Boolean(module && symbol);
}
