import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { promisify } from 'node:util';
import { StartError } from '@/src/config/start-error';
import { DUMP_ARGUMENTS } from '@/src/symbols/native/dwarf/dump';

/** On macOS `dwarfdump` is LLVM's. On Linux it is another program, with other output. */
const USUAL_NAMES = ['llvm-dwarfdump', 'dwarfdump'];
const MAX_COMPLAINT_LENGTH = 500;

export async function findDwarfdump(given: string | undefined): Promise<string> {
  for (const name of given ? [given] : USUAL_NAMES) {
    const version = await promisify(execFile)(name, ['--version']).catch(() => null);
    if (version?.stdout.includes('LLVM')) return name;
  }
  if (given) throw new StartError(`${given} cannot be run, or is not LLVM's dwarfdump.`);
  throw new StartError(
    "LLVM's dwarfdump is missing. Install Xcode's command line tools or the package llvm, or name it with --dwarfdump.",
  );
}

/** The tool's output for a file, piece by piece: that of a large application runs to gigabytes. */
export async function* runDwarfdump(tool: string, file: string): AsyncGenerator<string> {
  const child = spawn(tool, [...DUMP_ARGUMENTS, path.resolve(file)], { stdio: ['ignore', 'pipe', 'pipe'] });
  let complaint = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    complaint = (complaint + text).slice(-MAX_COMPLAINT_LENGTH);
  });
  const closed = once(child, 'close');
  try {
    yield* child.stdout.setEncoding('utf8') as AsyncIterable<string>;
    await closed;
    if (child.exitCode !== 0) {
      throw new StartError(`${tool} cannot read ${file} (${complaint.trim().split('\n').at(-1) || 'it was ended'}).`);
    }
  } finally {
    child.kill();
  }
}
