/** A Java method, as in `void post(java.lang.String, int)`. */
export interface Signature {
  returns: string;
  name: string;
  parameters: string[];
}

const SIGNATURE = /^([^\s()]+) ([^\s()]+)\(([^()]*)\)$/;

/** Null for a bare name. */
export function parseSignature(symbol: string): Signature | null {
  const [, returns, name, list = ''] = SIGNATURE.exec(symbol) ?? [];
  if (!returns || !name) return null;
  return { returns, name, parameters: list.trim() ? list.split(',').map((type) => type.trim()) : [] };
}

export function signatureText({ returns, name, parameters }: Signature): string {
  return `${returns} ${name}(${parameters.join(', ')})`;
}

/** The name in a signature, or the symbol itself if it is none. */
export function methodName(symbol: string): string {
  return SIGNATURE.exec(symbol)?.[2] ?? symbol;
}
