import { writeName, writeValue } from './narrowing';
import { unescapeQuoted, type Span } from './syntax';

/** The part of a term that a suggestion would replace. */
export interface Slot extends Span {
  /** The field whose value is being typed, or null while it is the name. */
  field: string | null;
  /** What stands before the caret, without quotation marks. */
  typed: string;
}

export interface Edit {
  search: string;
  caret: number;
}

// Unlike the parser, this takes a search that is half written.
const QUOTED = String.raw`"(?:[^"\\]|\\[^])*`;
const TERM = new RegExp(String.raw`(?=\S)(-?)(?:(${QUOTED}"|[^\s:"]+):(?!:|//)([<>]=?)?)?(?:${QUOTED}"?|\S*)`, 'g');

export function slotAt(search: string, caret: number): Slot {
  const slot = (field: string | null, start: number, end: number): Slot => ({
    field,
    start,
    end,
    typed: unquoted(search.slice(start, caret)),
  });
  const term = [...search.matchAll(TERM)].find(({ index, 0: text }) => index <= caret && caret <= index + text.length);
  if (!term) return slot(null, caret, caret);
  const [text, minus = '', name, operator = ''] = term;
  const [start, end] = [term.index + minus.length, term.index + text.length];
  if (name === undefined) return slot(null, start, end);
  const afterColon = start + name.length + 1;
  return caret < afterColon ? slot(null, start, afterColon) : slot(unquoted(name), afterColon + operator.length, end);
}

/** Puts a name or a value into its slot, and the caret where typing goes on. */
export function complete(search: string, { field, start, end }: Slot, choice: string): Edit {
  const before = search.slice(0, start) + (field === null ? `${writeName(choice)}:` : `${writeValue(choice)} `);
  const after = search.slice(end);
  return { search: before + (field === null ? after : after.trimStart()), caret: before.length };
}

function unquoted(text: string): string {
  return text.startsWith('"') ? unescapeQuoted(text.slice(1).replace(/(?<!\\)"$/, '')) : text;
}
