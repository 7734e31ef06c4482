import type { Corrections } from '@/src/report/corrections';
import { MAX_ENVIRONMENT_LENGTH } from '@/src/report/limits';
import { UNKNOWN } from '@/src/report/report';
import { cutText } from '@/src/report/text';

const WORDS = /[\p{L}\p{M}\p{N}_-]+/gu;

/** An environment's name is letters, digits, `-` and `_`, in lower case. "QA (EU)" becomes `qa-eu`. */
export function checkEnvironment(sent: string, corrections: Corrections): string {
  const plain = sent.trim().toLowerCase();
  // Normalising is slow on a long run of combining marks, so only what can end up in the name goes through it.
  const start = cutText(plain, 2 * MAX_ENVIRONMENT_LENGTH).normalize();
  const name = cutText(start.match(WORDS)?.join('-') ?? UNKNOWN, MAX_ENVIRONMENT_LENGTH);
  if (name !== start || plain.length > 2 * MAX_ENVIRONMENT_LENGTH) {
    corrections.setAside({ code: 'environmentRenamed', field: 'environment', detail: name }, sent);
  }
  return name;
}
