import { rewrite, type Rewrite } from './rewrite';

/** How much of a message's first line is read, and how much of its template counts. */
export const MAX_READ_LENGTH = 1000;
export const MAX_TEMPLATE_LENGTH = 200;

/** After one of these words a quotation names a piece of code, which tells one bug from another. */
const NAMES_CODE =
  /\b(reading|setting|evaluating|property|method|function|variable|constant|attribute|column|relation|table|constraint|class|module|invoke|because|field) $/;
const QUOTATION = /(?<!\w)(?:"[^"]*"|'[^']*'|`[^`']*['`]|“[^”]*”)(?!\w)/g;

const DAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';

const VARIABLE_PARTS: readonly Rewrite[] = [
  [/#<([A-Z]\w*(?:::\w+)*).*>/g, '#<$1>'],
  [/\{.*\}/g, '<data>'],
  [/\b[a-z][a-z+]{1,20}:\/\/[^\s'")]+/gi, '<url>'],
  [/(?<![\w.+-])[\w.+-]+@[\w-]+(\.[\w-]+)+/g, '<email>'],
  [/(?<![\w>/])(\/[\w.@%~-]+){2,}\/?/g, '<path>'],
  [/\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/gi, '<id>'],
  [/\b\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*( ?(Z|UTC|[+-]\d\d:?\d\d))?)?/g, '<time>'],
  [new RegExp(`\\b${DAY},? (\\d+ ${MONTH}|${MONTH} +\\d+)[\\d: ]*\\d( ([A-Z]{3,4}|[+-]\\d{4}))?`, 'g'), '<time>'],
  [/(?<![\w.-])([a-z\d-]+\.)+(com|net|org|io|dev|internal|local|example)(?![\w.-]*\w)/g, '<host>'],
  [/(?<![\w-])-?\d+([.,:]\d+)*(?=([a-zA-Z]{1,2}|[KMG]iB)?(?![\w-]))/g, '<number>'],
  // Any other word with a digit is an identifier: an order number, a token, an address in memory.
  [/(?<![\w-])[\w-]*\d[\w-]*/g, '<id>'],
  [/(<\w+>)(, ?<\w+>)+/g, '$1'],
  [/\s+/g, ' '],
];

/** A minified variable, where a browser's message puts one: `t.total is not a function`. */
const MINIFIED_VARIABLE =
  /(?<=^|evaluating '|", |In '|variable: )[a-zA-Z_$][\w$]?(?=[.[('](?! )| is (not|undefined|null)|$)/g;

/** The first line of a message, with a placeholder for each part that varies between occurrences. */
export function messageTemplate(message: string): string {
  const [line = ''] = message.trimStart().slice(0, MAX_READ_LENGTH).split('\n', 1);
  const unquoted = line.replace(QUOTATION, (quotation, at: number) =>
    NAMES_CODE.test(line.slice(0, at)) ? quotation : '<text>',
  );
  return rewrite(unquoted, VARIABLE_PARTS).trim().slice(0, MAX_TEMPLATE_LENGTH).toWellFormed();
}

/** The template of a message from a minified script. */
export function minifiedMessageTemplate(message: string): string {
  return messageTemplate(message).replace(MINIFIED_VARIABLE, '<name>');
}
