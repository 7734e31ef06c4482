import type { Frame, Report, Thread } from '@/src/report/report';

export function faultedThread(frames: Frame[]): Thread[] {
  return [{ name: 'main', faulted: true, frames, registers: [] }];
}

/** A report as intake passes it on, for tests of the pure steps. */
export function plainReport(changes: Partial<Report> = {}): Report {
  return {
    id: '0'.repeat(32),
    environment: 'production',
    client: 'ruby',
    className: 'KeyError',
    message: 'key not found',
    occurredAt: '2026-01-02T03:04:05.000Z',
    fields: {},
    userData: {},
    threads: [],
    related: [],
    fingerprint: null,
    warnings: [],
    ...changes,
  };
}
