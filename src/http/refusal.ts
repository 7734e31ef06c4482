interface Particulars {
  /** The names of the fields at fault. */
  fields?: string[];
  headers?: Record<string, string>;
}

/** A request that Marrow turns down on purpose. The message names the cause, and is safe to show to the sender. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly particulars: Particulars = {},
  ) {
    super(message);
  }
}

export function notFound(what: string): Refusal {
  return new Refusal(404, 'not_found', `There is no ${what}.`);
}

export function tooLarge(maxBytes: number): Refusal {
  return new Refusal(413, 'too_large', `The body is larger than ${maxBytes / 2 ** 20} MiB, as sent or once inflated.`);
}
