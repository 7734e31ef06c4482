import { oneLine } from '@/src/report/text';
import type { Bug } from './bug';

/** "KeyError: key not found", for a bug or an occurrence. */
export function headingOf({ className, message }: Pick<Bug, 'className' | 'message'>, maxLength: number): string {
  return oneLine([className, message].filter(Boolean).join(': '), maxLength);
}

/** "lib/cart.rb:12", or nothing if no file is known. */
export function placeOf({ culprit: { file, line } }: Pick<Bug, 'culprit'>): string {
  return file ? [file, line].filter(Boolean).join(':') : '';
}
