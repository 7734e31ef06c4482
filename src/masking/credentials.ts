// Secrets that are known by their shape. Each pattern is tried once in a run of characters, or is bounded.
import { finderOf, type Finder } from './spans';

/** The few characters that a secret starts with, and its rest. Where the rest has a group, that alone is masked. */
type Shape = readonly [start: RegExp, rest: RegExp];

interface Kind {
  /** What must hold just before the start. */
  boundary?: RegExp;
  shapes: Shape[];
  confirm?: (secret: string) => boolean;
}

const TOKENS: Shape[] = [
  [/eyJ/, /[\w-]{8,}\.[\w-]{2,}\.[\w.-]*[\w-]/], // JSON Web Token
  [/A[KS]IA/, /[A-Z\d]{16}\b/], // AWS
  [/AIza/, /[\w-]{35}/], // Google's keys
  [/ya29\./, /[\w-]{20,}/], // Google's access tokens
  [/gh[pousr]_|github_pat_/, /\w{30,}/], // GitHub
  [/glpat-/, /[\w-]{20,}/], // GitLab
  [/[sr]k_(?:live|test)_/, /\w{10,}/], // Stripe's keys
  [/whsec_/, /\w{20,}/], // Stripe's webhook secrets
  [/xox[abeprs]-/, /[\w-]{10,}/], // Slack
  [/sk-/, /(?:proj-|ant-|(?=[A-Za-z\d]{32}))[\w-]{20,}/], // OpenAI, Anthropic
  [/SG\./, /[\w-]{20,}\.[\w-]{20,}/], // SendGrid
  [/npm_/, /[A-Za-z\d]{36}/], // npm
  [/shp(?:at|ca|ss)_/, /[a-f\d]{32}/], // Shopify
  [/\$2[aby]\$/, /\d\d\$[./A-Za-z\d]{53}/], // bcrypt
  [
    /-----BEGIN /,
    /[A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----[\w\s+/=\\:,.-]*?(?:-----END [A-Z ]{1,40}-----|(?![\w\s+/=\\:,.-]))/,
  ],
];

// After the colon comes a port, or else a password, which may hold an unescaped "/" or "@".
const URL_PASSWORD =
  /[^\s:/"'[]{0,128}:(?!\d{1,5}[/?#,)])((?:(?!:\/\/)[^\s"'<>@]){1,256}(?:@[^\s"'<>@?,:]{0,64}){0,4})(?=@)/;

/** A long user name without a password is a token: `https://TOKEN@host`. So is the path of a Slack webhook. */
const URL_TOKEN = /(?:hooks\.slack\.com\/services\/|(?=[\w-]{16,256}:?@))([\w/-]+)/;

const KINDS: Kind[] = [
  { boundary: /(?<![\w-])/, shapes: TOKENS },
  { boundary: /\b/, shapes: [[/[Bb]earer /, /([\w.~+/-]{8,}=*)/]], confirm: (token) => !isWord(token) },
  { boundary: /\b/, shapes: [[/Basic /, /([A-Za-z\d+/]{8,}=*)/]], confirm: encodesLogin },
  { shapes: [[/:\/\//, URL_PASSWORD]] },
  { shapes: [[/:\/\//, URL_TOKEN]] },
  // curl's login
  { boundary: /(?<![^ ])/, shapes: [[/-u |--user /, /['"]?[^\s:]{1,128}:(?!\d+\s)([^\s'"]+)/]] },
  // OAuth's authorization code. A shorter `code` is that of a country, a coupon or an error.
  { boundary: /(?<![^?&])/, shapes: [[/code=/, /([\w.~/-]{20,})/]] },
];

const FINDERS = KINDS.map(({ boundary, shapes, confirm }) => {
  const choices = shapes.map(([start, rest]) => `(?:${start.source})(?:${rest.source})`);
  return finderOf(new RegExp(`${boundary?.source ?? ''}(?:${choices.join('|')})`, 'g'), confirm);
});

const ANY_START = new RegExp(KINDS.flatMap(({ shapes }) => shapes.map(([start]) => start.source)).join('|'));

/** Most text has the start of no shape in it, and is passed over after this one look. */
export const mayHoldCredential = (text: string): boolean => ANY_START.test(text);

export const credentials: Finder = (text, spans) => {
  if (mayHoldCredential(text)) for (const find of FINDERS) find(text, spans);
};

function isWord(text: string): boolean {
  return /^[A-Za-z][a-z]*\.?$/.test(text);
}

function encodesLogin(base64: string): boolean {
  const decoded = Buffer.from(base64, 'base64').toString();
  return decoded.includes(':') && !decoded.includes('\ufffd');
}
