import path from 'node:path/posix';
import type { DebugInfo } from '../table';
import { FunctionsReader } from './functions';
import { LinesReader } from './lines';

/** What `readDump` expects the tool to have been given. */
export const DUMP_ARGUMENTS = ['--uuid', '--debug-info', '--debug-line'];

const UUID = /^UUID: ([0-9A-F-]{36}) \(([^)]*)\)/;
const SECTION = /^\.(\S+) contents:$/;

/** One architecture's part of a file. Only Mach-O gives a UUID and the architecture's name. */
export interface Slice extends DebugInfo {
  uuid?: string;
  architecture?: string;
}

/** Reads llvm-dwarfdump's output as it comes. Paths under `projectDir` are made relative to it. */
export async function* readDump(
  output: AsyncIterable<string> | Iterable<string>,
  projectDir: string,
): AsyncGenerator<Slice> {
  const pathOf = relativePaths(projectDir);
  let slice: SliceReader | undefined;
  let unfinished = '';
  for await (const chunk of output) {
    const lines = (unfinished + chunk).split(/\r?\n/);
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      const [, uuid, architecture] = UUID.exec(line) ?? [];
      if (uuid && slice) yield slice.finish();
      if (uuid || !slice) slice = new SliceReader({ uuid, architecture }, pathOf);
      slice.read(line);
    }
  }
  if (slice) yield slice.finish();
}

class SliceReader {
  private readonly functions: FunctionsReader;
  private lines: LinesReader | undefined;
  private section: FunctionsReader | LinesReader | undefined;

  constructor(
    private readonly identity: Omit<Slice, keyof DebugInfo>,
    private readonly pathOf: (file: string) => string,
  ) {
    this.functions = new FunctionsReader(pathOf);
  }

  read(line: string): void {
    const [, name] = SECTION.exec(line) ?? [];
    if (!name) this.section?.read(line);
    else if (name === 'debug_line') this.section = this.lines = new LinesReader(this.pathOf, this.functions.folders());
    else this.section = name === 'debug_info' ? this.functions : undefined;
  }

  finish(): Slice {
    return { ...this.identity, ...this.functions.finish(), lines: this.lines?.rows ?? [] };
  }
}

function relativePaths(projectDir: string): (file: string) => string {
  const prefix = path.join(projectDir, '/');
  const known = new Map<string, string>();
  return (file) => {
    let relative = known.get(file);
    if (relative === undefined) {
      // Swift puts the folder of the build before this mark, which is no file.
      const whole = file.endsWith('<compiler-generated>') ? path.basename(file) : path.normalize(file);
      known.set(file, (relative = whole.startsWith(prefix) ? whole.slice(prefix.length) : whole));
    }
    return relative;
  };
}
