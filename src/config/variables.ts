// How environment variables are read, and the kinds of value that they may have.
import { z } from 'zod';
import { StartError } from './start-error';

/**
 * A variable as it was meant, whatever file it came from. Node.js's `--env-file` leaves a byte-order mark, or a line of
 * spaces, on the next name. Docker's leaves the quotes on a value.
 */
export function readVariable(environment: Record<string, string | undefined>, name: string): string | undefined {
  const value = environment[name] ?? Object.entries(environment).find(([given]) => given.trim() === name)?.[1];
  if (value?.includes('\uFFFD')) throw new StartError(`${name} must be text in UTF-8.`);
  return (
    value
      ?.trim()
      .replace(/^(["'])(.*)\1$/s, '$2')
      .trim() || undefined
  );
}

export function flag(usual: '0' | '1'): z.ZodType<boolean, string | undefined> {
  return z
    .enum(['0', '1'], 'must be 0 or 1')
    .default(usual)
    .transform((text) => text === '1');
}

export function wholeNumber(min: number, max: number, rule: string): z.ZodType<number, string> {
  return z.string().regex(/^\d+$/, rule).transform(Number).pipe(z.number(rule).min(min, rule).max(max, rule));
}

/** Names that have no space in them, however they are separated. */
export const names = z
  .string()
  .default('')
  .transform((list) => list.split(/[\s,;]+/).filter(Boolean));

/** Otherwise part of the password would be taken for the host, and shown in messages as that. */
export const urlWithPassword = z.string().refine((url) => !/:\/\/[^/?#:]*:[^/?#@]*[/?#].*@/.test(url), {
  error: 'must percent-encode any / ? # or @ in its password',
  abort: true,
});
