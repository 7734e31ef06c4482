import type { Failure } from '../failure';

/** Why a repository that could be read gave no suspect. */
type Miss = 'unknownRevision' | 'noFrames' | 'notInRepository';

export type Outcome = 'pending' | 'found' | Miss | Failure;

/** Why a bug has no suspect. Each has a text in messages/. */
export type Absence = Exclude<Outcome, 'found'> | 'noRepository' | 'notRequested';

/** No fetch can change these. */
export const FINAL_OUTCOMES: Outcome[] = ['found', 'noFrames', 'notInRepository'];
