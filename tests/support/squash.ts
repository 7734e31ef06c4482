// The recorded requests of the real Squash clients, and intake without a server.
import fs from 'node:fs';
import { prepareReport } from '@/src/intake/prepare';
import type { MaskingRules } from '@/src/masking/rules';
import { checkNotification, readReport } from '@/src/protocols/squash/notification';
import { parseJson, stringifyJson } from '@/src/report/json';

const FOLDER = new URL('../fixtures/squash/', import.meta.url);
export const RECORDED_KEY = '00000000-0000-4000-8000-000000000000';
/** Just after the last recording. */
export const RECEIVED_AT = new Date('2026-12-20T01:10:00Z');

export interface Recording {
  name: string;
  method: string;
  path: string;
  headers: Record<string, string>;
  body: string;
  expect: {
    status: number;
    class_name?: string;
    top_frame?: Record<string, string | number | null>;
    resolved_frames?: ({
      file: string;
      line: number;
      symbol?: string;
      column?: number;
      method_candidates?: string[];
    } | null)[];
  };
}

/** In the order to replay them. */
export const recordings: Recording[] = fs
  .readdirSync(FOLDER)
  .sort()
  .map((file) => ({ name: file.replace('.json', ''), ...JSON.parse(fs.readFileSync(new URL(file, FOLDER), 'utf8')) }));

export const MINIMAL_NOTIFICATION = {
  api_key: RECORDED_KEY,
  environment: 'production',
  client: 'ruby',
  revision: '9d41c07be2a85f3361c0d7a4e9b2f58c13a6d0e7',
  class_name: 'ArgumentError',
  message: 'invalid date',
  occurred_at: '2026-12-20T01:00:00Z',
  backtraces: [],
};

const BUILT_IN_MASKING: MaskingRules = { maskedKeys: [], maskEmails: false, maskPhones: false };

/** The report that intake would store for a body. */
export function takeIn(body: string, rules = BUILT_IN_MASKING, receivedAt = RECEIVED_AT) {
  return prepareReport(readReport(checkNotification(parseJson(body)), receivedAt), rules);
}

/** The same for a valid notification with some keys changed. One that is undefined is left out. */
export function reportWith(changes: object, rules?: MaskingRules) {
  return takeIn(stringifyJson({ ...MINIMAL_NOTIFICATION, ...changes }), rules);
}

export function recordedReport(name: string) {
  return takeIn(recordings.find((recording) => recording.name === name)!.body);
}
