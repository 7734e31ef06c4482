import Bowser from 'bowser';
import { LRUCache } from 'lru-cache';
import { MAX_USER_AGENT_LENGTH } from '@/src/report/limits';
import type { Report } from '@/src/report/report';
import { isObject, type JsonObject } from '@/src/report/values';

const USER_AGENT_HEADER = /^(http_)?user[-_]agent$/i;
const CACHED_USER_AGENTS = 1000;

const browsers = new LRUCache<string, JsonObject>({ max: CACHED_USER_AGENTS, memoMethod: describeBrowser });

/** Fills in the browser's fields from the user agent, unless the sender has named the browser. */
export function addBrowserFields(report: Report): Report {
  const userAgent = userAgentOf(report);
  if (!userAgent || 'browser_name' in report.fields) return report;
  return { ...report, fields: { ...browsers.memo(userAgent), ...report.fields } };
}

function userAgentOf({ fields: { headers }, userData }: Report): string | undefined {
  const header = isObject(headers) ? Object.entries(headers).find(([name]) => USER_AGENT_HEADER.test(name)) : undefined;
  return [header?.[1], userData.user_agent].find(
    (value): value is string => typeof value === 'string' && value !== '' && value.length <= MAX_USER_AGENT_LENGTH,
  );
}

function describeBrowser(userAgent: string): JsonObject {
  const { browser, engine, os } = Bowser.parse(userAgent);
  const fields = {
    browser_name: browser.name,
    browser_version: browser.version,
    browser_engine: engine.name,
    browser_engine_version: engine.version,
    browser_os: os.name,
  };
  return Object.fromEntries(Object.entries(fields).filter((entry): entry is [string, string] => Boolean(entry[1])));
}
