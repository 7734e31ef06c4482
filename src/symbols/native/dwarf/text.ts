// How dwarfdump writes values.

const ESCAPE = /\\([0-7]{3}|.)/g;
const CONTROLS: Record<string, string> = { n: '\n', t: '\t' };
/** Linkers move the code that they have removed to the first address, or to one of the last two. */
const REMOVED = /^0x(0+|f{7}[ef]|f{15}[ef])$/;

/** What stands between the outer quotes. The result is a copy: a slice would hold all of its chunk of output. */
export function quoted(value: string): string {
  return Buffer.from(value.slice(value.indexOf('"') + 1, value.lastIndexOf('"'))).toString();
}

/** The same for a name, in which each byte beyond ASCII is an octal escape. */
export function unescaped(value: string): string {
  const text = quoted(value);
  if (!text.includes('\\')) return text;
  const bytes = text.replace(ESCAPE, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (CONTROLS[code] ?? code),
  );
  return Buffer.from(bytes, 'latin1').toString();
}

export function isRemovedCode(address: string): boolean {
  return REMOVED.test(address);
}
