import { cutText } from '@/src/report/text';
import type { GitOptions } from './git';
import { MAX_LINE_LENGTH } from './limits';
import type { Mirror } from './mirror';

export interface Commit {
  hash: string;
  /** Name and address are those after `.mailmap`, and the address is in lower case. */
  authorName: string;
  authorEmail: string;
  committedAt: Date;
  message: string;
}

const FORMAT = ['%H', '%aN', '%aE', '%ct', '%B'].join('%n');

/** `selection` holds only options of Marrow's own and full hashes. */
export async function readCommits(mirror: Mirror, selection: string[], options?: GitOptions): Promise<Commit[]> {
  const output = await mirror.read(['log', '-z', `--format=${FORMAT}`, ...selection, '--'], options);
  return output
    .split('\0')
    .filter(Boolean)
    .map((entry) => {
      const [hash = '', authorName = '', email = '', seconds, ...message] = entry.split('\n');
      return {
        hash,
        authorName,
        authorEmail: email.toLowerCase(),
        committedAt: new Date(Number(seconds) * 1000),
        message: message.join('\n').trimEnd(),
      };
    });
}

/** The first line of a message or a name, cut to what a page shows. */
export function headingOf(text: string): string {
  return cutText(text, MAX_LINE_LENGTH).replace(/\n.*/s, '');
}
