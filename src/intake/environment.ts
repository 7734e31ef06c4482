import type { Corrections } from '@/src/report/corrections';
import { MAX_ENVIRONMENT_LENGTH } from '@/src/report/limits';
import { UNKNOWN } from '@/src/report/report';
import { cutText } from '@/src/report/text';

const WORDS = /[\p{L}\p{M}\p{N}_-]+/gu;

/** An environment's name is letters, digits, `-` and `_`, in lower case. "QA (EU)" becomes `qa-eu`. */
export function checkEnvironment(sent: string, corrections: Corrections): string {
  const trimmed = sent.trim();
  // Normalising is slow on a long run of combining marks, so it gets no more than can end up in the name.
  const start = cutText(trimmed, 2 * MAX_ENVIRONMENT_LENGTH);
  const plain = start.normalize('NFKC').toLowerCase();
  const name = cutText(plain.match(WORDS)?.join('-') ?? UNKNOWN, MAX_ENVIRONMENT_LENGTH);
  if (name !== plain || start !== trimmed) {
    corrections.setAside({ code: 'environmentRenamed', field: 'environment', detail: name }, sent);
  }
  return name;
}
