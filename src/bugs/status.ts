/** `deployed` means that the fix is live. */
export const BUG_STATUSES = ['open', 'fixed', 'deployed', 'irrelevant'] as const;
export type BugStatus = (typeof BUG_STATUSES)[number];
