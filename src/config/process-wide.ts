/**
 * Makes a getter for a value that exists once in a process.
 * Next.js bundles a module again for pages, routes and each hot reload, so a module variable is not enough.
 */
export function processWide<Value>(name: string, create: () => Value): () => Value {
  const key = Symbol.for(`marrow.${name}`);
  const values = globalThis as Record<symbol, Value | undefined>;
  return () => (values[key] ??= create());
}
