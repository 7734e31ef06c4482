import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const DAY_MS = 24 * 60 * 60 * 1000;

/** A real git repository in a new folder. `remove` it after the test. */
export class TestRepository {
  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'marrow-repository-'));

  constructor() {
    this.git(['init', '--quiet', '--initial-branch=main']);
  }

  git(args: string[], env = {}) {
    const isolated = { ...process.env, GIT_CONFIG_GLOBAL: os.devNull, ...env };
    return execFileSync('git', args, { cwd: this.folder, env: isolated, encoding: 'utf8' }).trim();
  }

  /** Writes files, commits all that has changed, and gives the hash. The author is `AUTHOR@example.com`. */
  commit(files: Record<string, string>, { author = 'ada', message = 'Change the code', daysAgo = 0 } = {}) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
      fs.writeFileSync(path.join(this.folder, name), text);
    }
    const date = new Date(Date.now() - daysAgo * DAY_MS).toISOString();
    const identity = ['-c', `user.name=${author}`, '-c', `user.email=${author}@example.com`];
    this.git(['add', '--all']);
    this.git([...identity, 'commit', '--quiet', '--allow-empty', '--message', message], {
      GIT_AUTHOR_DATE: date,
      GIT_COMMITTER_DATE: date,
    });
    return this.git(['rev-parse', 'HEAD']);
  }

  remove() {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

/** What a report needs in order to have failed at these lines of a revision, innermost first. */
export function failingAt(revision: string, ...frames: [file: string, line: number][]) {
  const backtrace = frames.map(([file, line]) => ({ file, line, symbol: 'run' }));
  return { revision, backtraces: [{ name: 'main', faulted: true, backtrace }] };
}
