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
export async function readCommits(mirror: Mirror, selection: string[]): Promise<Commit[]> {
  const output = await mirror.read(['log', '-z', `--format=${FORMAT}`, ...selection, '--']);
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
