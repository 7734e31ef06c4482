/** Reads the number of a bug or an occurrence from a URL. What a PostgreSQL integer cannot hold gives 0, which none has. */
export function parseNumber(text: string): number {
  return /^\d{1,10}$/.test(text) && Number(text) < 2 ** 31 ? Number(text) : 0;
}
