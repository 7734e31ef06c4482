export interface PageProps<Segment extends string = never> {
  params: Promise<Record<Segment, string>>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export interface PageQuery {
  get: (name: string) => string | undefined;
  getAll: (name: string) => string[];
  entries: [name: string, value: string][];
}

export async function readPageQuery({ searchParams }: Pick<PageProps, 'searchParams'>): Promise<PageQuery> {
  const parameters = await searchParams;
  // PostgreSQL takes no NUL in text.
  const getAll = (name: string): string[] =>
    [parameters[name] ?? []].flat().flatMap((value) => value.replaceAll('\0', '\ufffd') || []);
  const entries = Object.keys(parameters).flatMap((name) =>
    getAll(name).map((value): [string, string] => [name, value]),
  );
  return { get: (name) => getAll(name).at(-1), getAll, entries };
}

/** The value if it is one of the choices. A mistyped address shows the default rather than an error. */
export function oneOf<Choice extends string>(
  choices: readonly Choice[],
  value: string | undefined,
): Choice | undefined {
  return choices.find((choice) => choice === value);
}
