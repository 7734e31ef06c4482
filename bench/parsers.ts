// Looks for input on which a parser of ours takes more than linear time.
import { groupReport } from '@/src/grouping/grouping';
import { parseBody } from '@/src/http/body';
import { textMasker } from '@/src/masking/text-masker';
import { readEnvelope } from '@/src/protocols/sentry/envelope';
import { parseRubyYaml } from '@/src/protocols/squash/ruby-yaml';
import { Random } from '@/src/report/random';
import { MAX_SEARCH_LENGTH, parseSearch } from '@/src/search/syntax';
import { readProguardMapping } from '@/src/symbols/java/proguard';
import { checkEncoding } from '@/src/symbols/script/check-mappings';
import { reportWith } from '../tests/support/squash';
import { printTable, verdict } from './measure';

const PATTERNS = 150;
const GROWTH = 8;
/** Below this, a ratio measures the clock. */
const NOTICEABLE_MS = 2;

const PIECES = [
  ...'a Z 0 4111 . - _ = : ; , & ? / \\ " \' ` < > ( ) [ ] { } % %25 @ * + # ! | AAAA ;; é 𝄞'.split(' '),
  ...[
    ' ',
    '\n',
    '\t',
    '  ',
    '- ',
    ': ',
    '=>',
    ' -> ',
    '://',
    'password',
    'token=',
    'key:',
    'Bearer ',
    'Cookie: ',
    'eyJ',
    '-----BEGIN ',
  ],
];

const masker = textMasker({ maskedKeys: ['iban'], maskEmails: true, maskPhones: true });

const PARSERS: Record<string, [length: number, parse: (text: string) => unknown]> = {
  Masking: [8000, masker.mask],
  'JSON, and mending it': [8000, (text) => parseBody(Buffer.from(`{"a":"${text}`), null)],
  'A report, to its grouping': [
    8000,
    (text) =>
      groupReport(
        reportWith({
          message: text,
          occurred_at: text,
          [text]: text,
          backtraces: [{ backtrace: [{ file: text, symbol: text }] }],
        }),
      ),
  ],
  Envelopes: [8000, (text) => readEnvelope(Buffer.from(`{}\n${text}`))],
  "Ruby's YAML": [8000, (text) => parseRubyYaml(`---\nkey: ${text}`, 'map')],
  'ProGuard mappings': [8000, (text) => readProguardMapping(`a.B -> c:\n    ${text}`)],
  "A source map's mappings": [8000, (text) => checkEncoding(text, 'map')],
  Searches: [MAX_SEARCH_LENGTH / GROWTH - 10, parseSearch],
};

function time(parse: (text: string) => unknown, text: string) {
  const runs = [1, 2, 3].map(() => {
    const startedAt = performance.now();
    try {
      parse(text);
    } catch {
      // A refusal takes time too.
    }
    return performance.now() - startedAt;
  });
  return Math.min(...runs);
}

export function measureParsers() {
  const random = new Random('parsers');
  const piece = () => PIECES[random.integer(0, PIECES.length - 1)];
  const patterns = [
    ...PIECES.map((each) => ['', each]),
    ...Array.from({ length: PATTERNS }, () => [
      piece() + piece(),
      Array.from({ length: random.integer(1, 4) }, piece).join(''),
    ]),
  ];
  const rows = Object.entries(PARSERS).map(([name, [length, parse]]) => {
    const trials = patterns.map(([start, unit]) => {
      const [short, long] = [length, length * GROWTH].map((size) =>
        time(parse, start + unit.repeat(size / unit.length)),
      );
      return { long, growth: long / Math.max(short, NOTICEABLE_MS / GROWTH) };
    });
    const [growth, slowest] = (['growth', 'long'] as const).map((key) =>
      Math.max(...trials.map((trial) => trial[key])),
    );
    return [
      name,
      length * GROWTH,
      `${slowest.toFixed(1)} ms`,
      growth.toFixed(1),
      verdict(String(3 * GROWTH), growth < 3 * GROWTH),
    ];
  });
  printTable(['Parser', 'Characters', 'Slowest', `Worst growth for ${GROWTH} times the input`, 'Limit'], rows);
}
