import { CST } from 'yaml';
import { UnreadableMap } from '@/src/symbols/maps';

const SPACE = 32;
const BLOCK_HEADER = /[|>][-+1-9]{0,2}/y;
/** Its length is bounded, as each repetition takes room on the stack. */
const BRACKETED_SCALAR = /"(?:[^"\\\n]|\\.){0,9999}"|'(?:[^'\n]|''){0,9999}'|(?:[^\n,:[\]{}]|:(?=\S)){1,9999}/y;
const NOT_SIMPLE = /[\n#]|:( |$)/;
const COMMENT = /\s#.*/g;
const QUOTED_TYPES = { '"': 'double-quoted-scalar', "'": 'single-quoted-scalar' } as const;

/** Moves through YAML line by line. Folding and escapes in scalars are left to the `yaml` package. */
export class YamlScanner {
  private readonly text: string;
  private at = 0;
  private lineStart = 0;
  private lineEnd = -1;
  private lineNumber = 0;

  constructor(
    text: string,
    private readonly name: string,
  ) {
    this.text = text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  }

  get column(): number {
    return this.at - this.lineStart;
  }

  atLineEnd(): boolean {
    return this.at >= this.lineEnd || this.text[this.at] === '#';
  }

  /** Goes to the first token of the next line that has one. */
  nextLine(): boolean {
    while (this.lineEnd < this.text.length) {
      this.advanceLine();
      if (!this.atLineEnd()) return true;
    }
    return false;
  }

  /** Takes what a sticky pattern matches here, and the spaces after it. */
  take(pattern: RegExp): string | null {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return null;
    const token = this.text.slice(this.at, pattern.lastIndex);
    this.at = this.skipSpaces(pattern.lastIndex);
    return token;
  }

  /** Takes the rest of the line, and the lines after it that are indented beyond `depth`. */
  takeScalar(depth: number): string {
    const header = this.take(BLOCK_HEADER);
    const start = header ? this.lineEnd + 1 : this.at;
    while (this.continuesBeyond(depth)) this.advanceLine();
    this.at = this.lineEnd;

    const token = { offset: 0, indent: Math.max(depth, 0) };
    if (header) {
      const props = [{ ...token, type: 'block-scalar-header', source: header } as const];
      return this.decode({ ...token, type: 'block-scalar', props, source: this.text.slice(start, this.at + 1) });
    }
    return this.readScalar(this.text.slice(start, this.at).trimEnd());
  }

  /** Within brackets a scalar ends with its line at the latest. */
  takeBracketedScalar(): string {
    return this.readScalar(this.take(BRACKETED_SCALAR)?.trimEnd() ?? '');
  }

  refuse(cause: string): never {
    throw new UnreadableMap(`${this.name} is not readable YAML. Line ${this.lineNumber}: ${cause}.`);
  }

  private readScalar(source: string): string {
    const [first] = source;
    const token = { offset: 0, indent: 0 };
    if (first === '"' || first === "'") return this.decode({ ...token, type: QUOTED_TYPES[first], source });
    if (!NOT_SIMPLE.test(source)) return source;
    const plain = source.replace(COMMENT, '').trimEnd();
    if (/:(\s|$)/.test(plain)) this.refuse('a key stands within a value');
    return this.decode({ ...token, type: 'scalar', source: plain });
  }

  private decode(token: CST.FlowScalar | CST.BlockScalar): string {
    return CST.resolveAsScalar(token, true, () => this.refuse('a quote, an escape or an indent is wrong')).value;
  }

  private continuesBeyond(depth: number): boolean {
    const start = this.lineEnd + 1;
    const token = this.skipSpaces(start);
    return token < this.text.length && (token - start > depth || this.text[token] === '\n');
  }

  private advanceLine(): void {
    this.lineStart = this.lineEnd + 1;
    this.at = this.skipSpaces(this.lineStart);
    const end = this.text.indexOf('\n', this.at);
    this.lineEnd = end < 0 ? this.text.length : end;
    this.lineNumber++;
  }

  private skipSpaces(from: number): number {
    let at = from;
    while (this.text.charCodeAt(at) === SPACE) at++;
    return at;
  }
}
