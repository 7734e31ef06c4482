const TOKEN = /\uFFFD\\|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|["\\\p{Cc}]|NaN|-?Infinity|,(?=\s*[\]}])/gu;

/** Puts right the slips of JSON that is built by hand, or by a lax library. For text that has failed to parse. */
export function mendJson(text: string): string {
  let inString = false;
  return text.replace(TOKEN, (token) => {
    if (token !== '"') return inString ? mendInString(token) : mendBetweenValues(token);
    inString = !inString;
    return token;
  });
}

function mendInString(token: string): string {
  // In Shift JIS, GBK and Big5, the second byte of a character can be that of a backslash.
  if (token === '\uFFFD\\') return '\uFFFD';
  const isBare = token === '\\' || token < ' ';
  return isBare ? JSON.stringify(token).slice(1, -1) : token;
}

function mendBetweenValues(token: string): string {
  // Python writes these for floats.
  if (token === 'NaN' || token.endsWith('Infinity')) return `"${token}"`;
  // A comma before a closing bracket, or the NUL that ends a string in C.
  return token === ',' || token < ' ' ? ' ' : token;
}
