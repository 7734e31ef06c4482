import type { Person } from '../../support/people';
import type { Caller, Scene } from './scene';

export interface Call {
  /** Values for the other segments of the address. */
  params?: Record<string, string>;
  query?: string;
  body?: object;
  /** Of an action. */
  args?: unknown[];
  /** The address of a page that has the action, unless one lies in the action's folder. */
  page?: string;
  /** What those who may call it get in place of success: a refusal's code, or `login` for the way to the sign-in page. */
  gives?: string;
  signsOut?: boolean;
  /** It cannot be done twice in one scene, so each caller gets a new one. */
  spends?: boolean;
}

/** `me` is the caller, or some other account for one who is signed out. */
type Prepare = (scene: Scene, me: Person) => Call | Promise<Call>;

export type Row = [name: string, least: Caller, call?: Call | Prepare];

export function spending(prepare: Prepare): Prepare {
  return async (scene, me) => ({ ...(await prepare(scene, me)), spends: true });
}

export const PROJECT = '/projects/[slug]';
export const BUG = `${PROJECT}/bugs/[bug]`;
export const API = '/api/rest/v1';
export const APP = 'ACTION app/(app)';
export const SETTINGS = `${APP}${PROJECT}/settings`;
