import { z } from 'zod';
import { errorMessage } from '@/src/config/start-error';
import type { Warning } from '@/src/report/warnings';
import type { Plugin } from './plugin';

/** Runs a plugin's code. If that throws, the report gets a warning in `warnings`, and this gives undefined. */
export function guarded<Result>(
  { name }: Plugin,
  part: string,
  warnings: Warning[],
  run: () => Result,
): Result | undefined {
  try {
    return run();
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error).replace(/\s+/g, ' ') : errorMessage(error);
    warnings.push({ code: 'pluginFailed', field: `${name}: ${part}`, detail: cause });
    return undefined;
  }
}

export function atOnce<Value>(answer: Value): Value {
  if (!(answer instanceof Promise)) return answer;
  // Nobody else would catch it, and that ends the process.
  answer.catch(() => undefined);
  throw new Error('it must not be async');
}
