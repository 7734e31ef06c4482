/** Why a repository could not be read. Each has a text in messages/. */
export type Failure =
  | 'gitMissing'
  | 'gitTooOld'
  | 'localRefused'
  | 'privateAddress'
  | 'unreachable'
  | 'certificate'
  | 'hostKeyChanged'
  | 'redirected'
  | 'denied'
  | 'credentialUnreadable'
  | 'notFound'
  | 'timedOut'
  | 'tooLarge'
  | 'failed';

export class RepositoryError extends Error {
  constructor(
    readonly failure: Failure,
    detail = '',
  ) {
    super(`The repository cannot be read (${failure}). ${detail}`.trim());
  }
}

const SIGNS: readonly [RegExp, Failure][] = [
  [/Host key verification failed/, 'hostKeyChanged'],
  [/returned error: 30\d/, 'redirected'],
  [
    /Authentication failed|could not read Username|returned error: 40[13]|Permission denied|dubious ownership/,
    'denied',
  ],
  [/repository.* not found|not appear to be a git repository|not a git repository|is this a git repo/i, 'notFound'],
  [/certificate/i, 'certificate'],
  [/timed out|too slow|not responding/i, 'timedOut'],
  [/unable to access|Connection (refused|reset|closed)|No route to host|Network is unreachable/, 'unreachable'],
];

/** Reads what git wrote to standard error. */
export function failureOf(complaint: string): Failure {
  return SIGNS.find(([sign]) => sign.test(complaint))?.[1] ?? 'failed';
}
