import path from 'node:path';
import { z } from 'zod';
import { bareHost, bracketed, isHost } from './hosts';
import { processWide } from './process-wide';
import { readServices, requireCompanions, serviceVariables, type Services } from './services';
import { StartError } from './start-error';
import { flag, names, readVariable, urlWithPassword, wholeNumber } from './variables';

export const MIN_SECRET_LENGTH = 32;
const MAX_PORT = 65_535;
const MAX_PROXIES = 10;

/** Nobody can browse to an address that means "every interface". */
const LOOPBACK_FOR = new Map([
  ['0.0.0.0', '127.0.0.1'],
  ['[::]', '[::1]'],
]);

export interface Settings extends Services {
  host: string;
  port: number;
  /** The public address, with no trailing slash. */
  url: string;
  dataDir: string;
  /** Unset means embedded. `openDatabase` fills it in before anything connects. */
  databaseUrl: string | undefined;
  /** Signs cookies and encrypts credentials. `marrow serve` takes it from the data folder unless it is given. */
  secret: string | undefined;
  /** Reports a minute for each key; 0 is no limit. */
  rateLimit: number;
  /** How many of a project's reports may wait to be filed. */
  backlogLimit: number;
  /** Unset turns the metrics off. */
  metricsToken: string | undefined;
  /** Whether symbol tables are taken without a key. */
  keylessSymbols: boolean;
  /** Whether a project's repository may be a path on the server. */
  allowLocalRepositories: boolean;
  /** Hosts on private addresses that Marrow may reach. */
  outboundAllow: string[];
  /** How many reverse proxies stand in front, each of which adds an address to `X-Forwarded-For`. */
  trustedProxies: number;
  /** Folders and package names. */
  plugins: string[];
}

function isOrigin(text: string): boolean {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return false;
  const { href, origin } = new URL(text);
  return href === `${origin}/`;
}

const variables = z.object({
  HOST: z
    .string()
    .transform((host) => host.replace(/^\[(.*)\]$/, '$1'))
    .refine((host) => isOrigin(httpAddress(host, MAX_PORT)), 'must be a host name or an IP address, with no port')
    .default('127.0.0.1'),
  PORT: wholeNumber(1, MAX_PORT, `must be a whole number from 1 to ${MAX_PORT}`).default(3000),
  MARROW_URL: z
    .string()
    .refine(isOrigin, 'must be an http or https address with no path, such as https://errors.example.com')
    .optional(),
  MARROW_DATA_DIR: z
    .string()
    .regex(/^(?!~)/, 'must not start with ~, which only a shell expands')
    .default('data'),
  DATABASE_URL: urlWithPassword
    .regex(/^postgres(ql)?:\/\//, 'must look like postgresql://USER:PASSWORD@HOST:PORT/DATABASE')
    .optional(),
  MARROW_SECRET: z.string().min(MIN_SECRET_LENGTH, `must have at least ${MIN_SECRET_LENGTH} characters`).optional(),
  MARROW_RATE_LIMIT: wholeNumber(0, Number.MAX_SAFE_INTEGER, 'must be a whole number; 0 turns the limit off').default(
    60_000,
  ),
  MARROW_BACKLOG_LIMIT: wholeNumber(1, Number.MAX_SAFE_INTEGER, 'must be a whole number above 0').default(100_000),
  MARROW_METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, 'must have at least 16 characters of ASCII, and no space')
    .optional(),
  MARROW_TRUSTED_PROXIES: wholeNumber(
    0,
    MAX_PROXIES,
    `must be the number of proxies, from 0 to ${MAX_PROXIES}`,
  ).default(0),
  MARROW_KEYLESS_SYMBOLS: flag('1'),
  MARROW_ALLOW_LOCAL_REPOSITORIES: flag('0'),
  MARROW_OUTBOUND_ALLOW: names
    .transform((hosts) => hosts.map(bareHost))
    .refine((hosts) => hosts.every(isHost), 'must be host names or IP addresses with no port, separated by commas'),
  MARROW_PLUGINS: z
    .string()
    .default('')
    .transform((list) => list.split(',').flatMap((source) => source.trim() || [])),
  ...serviceVariables,
});

export const SETTING_NAMES: readonly string[] = Object.keys(variables.shape);

export function readSettings(environment: Record<string, string | undefined>): Settings {
  const given = SETTING_NAMES.map((name) => [name, readVariable(environment, name)]);
  const { data, error } = variables.superRefine(requireCompanions).safeParse(Object.fromEntries(given));
  // The value stays out of the message, since it may hold a password.
  if (error) throw new StartError(error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`).join(' '));
  return {
    host: data.HOST,
    port: data.PORT,
    url: data.MARROW_URL ? new URL(data.MARROW_URL).origin : localAddress(data.HOST, data.PORT),
    dataDir: path.resolve(data.MARROW_DATA_DIR),
    databaseUrl: data.DATABASE_URL,
    secret: data.MARROW_SECRET,
    rateLimit: data.MARROW_RATE_LIMIT,
    backlogLimit: data.MARROW_BACKLOG_LIMIT,
    metricsToken: data.MARROW_METRICS_TOKEN,
    trustedProxies: data.MARROW_TRUSTED_PROXIES,
    keylessSymbols: data.MARROW_KEYLESS_SYMBOLS,
    allowLocalRepositories: data.MARROW_ALLOW_LOCAL_REPOSITORIES,
    outboundAllow: data.MARROW_OUTBOUND_ALLOW,
    plugins: data.MARROW_PLUGINS,
    ...readServices(data),
  };
}

export function httpAddress(host: string, port: number): string {
  return `http://${bracketed(host)}:${port}`;
}

function localAddress(host: string, port: number): string {
  const url = new URL(httpAddress(host, port));
  url.hostname = LOOPBACK_FOR.get(url.hostname) ?? url.hostname;
  return url.origin;
}

export const settings = processWide('settings', () => readSettings(process.env));
