import type { FieldType } from './field';
import { isShortened } from './paths';

/** Pages link to these, so no other scheme passes. */
export function isWebAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}

export function isEmailAddress(text: string): boolean {
  return /^[^\s@<>"]{1,64}@[\p{L}\p{N}][\p{L}\p{N}.-]{0,252}$/u.test(text);
}

/** Where a value leads. It is checked again here, since one that does not convert is stored as it was sent. */
export function linkTo(type: FieldType, text: string): string | undefined {
  if (type === 'url' && isWebAddress(text) && !isShortened(text)) return text;
  // Encoded, an address cannot add a subject or further recipients.
  if (type === 'email' && isEmailAddress(text)) return `mailto:${encodeURIComponent(text).replace('%40', '@')}`;
  return undefined;
}
