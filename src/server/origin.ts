import type { IncomingMessage, ServerResponse } from 'node:http';
import { settings } from '@/src/config/settings';

/**
 * A form may be posted from `MARROW_URL`, or from the host that the request names. Next.js knows only the second rule,
 * and fails without saying why. Gives false once it has refused the request.
 */
export function admitOrigin({ method, url, headers }: IncomingMessage, response: ServerResponse): boolean {
  // Intake and the REST API take no cookies, and browsers post reports from anywhere.
  if (method !== 'POST' || url?.startsWith('/api/')) return true;
  // After an action, Next.js fetches the next page from this server, and would try that over TLS.
  headers['x-forwarded-proto'] = 'http';
  const { origin } = headers;
  if (origin === undefined) return true;
  const host = URL.canParse(origin) ? new URL(origin).host : null;
  const askedHost = String(headers['x-forwarded-host'] ?? headers.host)
    .split(',')[0]
    ?.trim();
  if (host && (origin === settings().url || host === askedHost)) {
    headers['x-forwarded-host'] = host;
    return true;
  }
  response
    .writeHead(403, { 'content-type': 'text/plain', 'x-content-type-options': 'nosniff' })
    .end(
      `This form came from ${origin}, but MARROW_URL is ${settings().url}. Set MARROW_URL to the address that people open.`,
    );
  return false;
}
