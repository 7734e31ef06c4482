/** Intake notifies this PostgreSQL channel with each commit, to wake digest. */
export const INBOX_CHANNEL = 'marrow_inbox';
