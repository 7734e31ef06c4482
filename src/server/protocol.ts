/** How long a stopping child may take to finish what is in flight. */
export const STOP_TIMEOUT_MS = 10_000;

/** The argument that tells a child that its database is embedded. */
export const EMBEDDED_FLAG = '--embedded';

export interface Ready {
  type: 'ready';
  setupLink?: string | null;
}

/** What a child tells the supervisor, once. */
export type ChildMessage = Ready | { type: 'failed'; reason: string };
