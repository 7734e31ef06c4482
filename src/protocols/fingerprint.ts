import type { Corrections } from '@/src/report/corrections';
import { MAX_FINGERPRINT_PARTS } from '@/src/report/limits';
import { isEmpty, isScalar, type Json } from '@/src/report/values';
import { asList } from './parts';

export function readFingerprint(sent: Json | undefined, corrections: Corrections): string[] | null {
  const parts = asList(sent);
  // A fingerprint of blanks is a variable that was not set, and would put every error in one bug.
  if (parts.every(isEmpty)) return null;
  if (parts.length > MAX_FINGERPRINT_PARTS) {
    corrections.setAside({ code: 'tooManyParts', field: 'fingerprint', detail: MAX_FINGERPRINT_PARTS }, parts);
    return null;
  }
  if (parts.every((part) => part === null || isScalar(part))) return parts.map((part) => String(part ?? ''));
  corrections.setAside({ code: 'invalidField', field: 'fingerprint', detail: 'strings' }, sent ?? null);
  return null;
}
