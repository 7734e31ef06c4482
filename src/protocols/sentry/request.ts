import { objectKeepingAll } from '@/src/report/entries';
import { isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';
import { MAX_FILLED_LENGTH } from './limits';
import { present, textIn, type Loose } from './loose';

/** The fields of the HTTP request that failed, or of the page that was open. */
export function requestFields(sent: Json | undefined, loose: Loose): JsonObject {
  const { url, method, query_string: query, fragment, headers, cookies, data = null, env } = loose.map('request', sent);
  const address = splitUrl(loose.text('request.url', url));
  return present({
    ...address,
    request_method: textIn(method)?.toUpperCase(),
    query: readQuery(query, loose) ?? address.query,
    fragment: textIn(fragment)?.replace(/^#/, '') ?? address.fragment,
    headers: loose.map('request.headers', headers),
    cookies: typeof cookies === 'string' ? splitCookies(cookies) : loose.map('request.cookies', cookies),
    request_data: isEmpty(data) || isObject(data) ? data : { body: data },
    request_env: loose.map('request.env', env),
  });
}

function splitUrl(
  text: string | undefined,
): Partial<Record<'schema' | 'host' | 'port' | 'path' | 'query' | 'fragment', string>> {
  if (!text || !URL.canParse(text)) return { path: text };
  const { protocol, hostname, port, pathname, search, hash } = new URL(text);
  return {
    schema: protocol.slice(0, -1),
    host: hostname,
    port,
    path: pathname,
    query: search.slice(1),
    fragment: hash.slice(1),
  };
}

function readQuery(sent: Json | undefined, loose: Loose): string | undefined {
  if (isEmpty(sent)) return undefined;
  if (typeof sent === 'string') return sent.replace(/^\?/, '');
  // As pairs, a name may come twice, and must keep its name both times.
  const pairs = Array.isArray(sent)
    ? sent.flatMap((pair) => Object.entries(loose.map('request.query_string', [pair])))
    : Object.entries(loose.map('request.query_string', sent));
  const parameters = pairs.flatMap(([name, values]) =>
    (Array.isArray(values) ? values : [values]).map((value): [string, string] => [name, textIn(value) ?? '']),
  );
  // Each value repeats its name, so a long name with many values would make a small event enormous.
  const length = parameters.reduce((sum, [name, value]) => sum + `${name}=${value}&`.length, 0);
  if (length <= MAX_FILLED_LENGTH) return new URLSearchParams(parameters).toString();
  loose.skip('request.query_string', sent ?? null);
  return undefined;
}

/** A part with no `=` is a value, and must not pass for a name, which masking leaves readable. */
function splitCookies(header: string): JsonObject {
  return objectKeepingAll(
    header
      .split(';')
      .filter((cookie) => cookie.trim())
      .map((cookie) => [
        cookie.slice(0, Math.max(cookie.indexOf('='), 0)).trim(),
        cookie.slice(cookie.indexOf('=') + 1),
      ]),
  );
}
