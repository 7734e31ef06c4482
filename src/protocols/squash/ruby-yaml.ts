// Reads the part of YAML that Ruby writes. General parsers need gigabytes for a large symbol table, and
// recurse, which a namespace outgrows: it nests one class within another for as long as their methods lead on.
import type { Json, JsonObject } from '@/src/report/values';
import { MAX_BRACKET_DEPTH, MAX_YAML_ALIASES } from '@/src/symbols/limits';
import { OversizedMap } from '@/src/symbols/maps';
import { YamlScanner } from './yaml-scanner';

const DOCUMENT_MARK = /(?:---|\.\.\.)(?=\s|$)|%.*/y;
const INDICATOR = /[-?:](?=\s|$)/y;
const KEY = /\*?[\w-]+ ?:(?=\s|$)/y;
const PROPERTY = /[&!][^\s,[\]{}]*/y;
const ALIAS = /\*[\w-]+/y;
const FLOW_START = /[[{]/y;
const FLOW_MARKS = { ',': /,/y, ':': /:/y, ']': /\]/y, '}': /\}/y };

/** A set is a mapping whose keys are its members. */
type Kind = 'mapping' | 'list' | 'set';

interface Collection {
  column: number;
  kind: Kind;
  node: JsonObject | Json[];
}

/** The place for the value that comes next. */
interface Slot {
  fill: (value: Json) => void;
  anchor?: string;
  tag?: string;
}

/**
 * Every scalar is a string, a set is a list of its members, and tags build nothing.
 * An alias is the very object that it names, so the result may be cyclic.
 */
export function parseRubyYaml(text: string, name: string): Json {
  return new Reader(new YamlScanner(text, name)).read();
}

class Reader {
  private root: Json = null;
  private slot: Slot | null = { fill: (value) => (this.root = value) };
  private readonly open: Collection[] = [];
  private readonly anchors = new Map<string, Json>();
  private aliases = 0;

  constructor(private readonly scanner: YamlScanner) {}

  read(): Json {
    const { scanner } = this;
    while (scanner.nextLine()) {
      if (scanner.column > 0 || !scanner.take(DOCUMENT_MARK)) this.readEntries();
      this.readValue();
      if (!scanner.atLineEnd()) scanner.refuse('expected the end of the line');
    }
    return this.root;
  }

  /** A line may begin several collections at once, as in `- name: main`. */
  private readEntries(): void {
    const { scanner } = this;
    let { column } = scanner;
    for (let indicator; (indicator = scanner.take(INDICATOR)); column = scanner.column) {
      const members = this.enter(column, indicator === '-' ? 'list' : 'set') as Json[];
      this.slot = { fill: indicator === ':' ? ignore : (value) => members.push(value) };
    }
    const key = scanner.take(KEY)?.slice(0, -1).trimEnd();
    if (key?.startsWith('*')) {
      (this.enter(column, 'set') as Json[]).push(this.follow(key));
      this.slot = { fill: ignore };
    } else if (key) {
      const mapping = this.enter(column, 'mapping') as JsonObject;
      this.slot = slotIn(mapping, key);
    } else if (column <= this.depth) {
      scanner.refuse('expected a key or an item');
    }
  }

  /** `brackets` counts those that are open around the value. */
  private readValue(brackets = 0): void {
    const { scanner, slot } = this;
    if (scanner.atLineEnd()) return;
    if (!slot) return scanner.refuse('expected a key or an item');
    for (let property; (property = scanner.take(PROPERTY));) {
      if (property.startsWith('&')) slot.anchor = property.slice(1);
      else slot.tag = property;
    }
    if (scanner.atLineEnd()) return;

    const token = scanner.take(ALIAS) ?? scanner.take(FLOW_START);
    if (token?.startsWith('*')) {
      this.fill(this.follow(token));
    } else if (token) {
      this.readBracketed(token === '[' ? [] : {}, brackets + 1);
    } else {
      const text = brackets > 0 ? scanner.takeBracketedScalar() : scanner.takeScalar(this.depth);
      // Ruby writes text of an unknown encoding in base64.
      this.fill(slot.tag?.endsWith('binary') ? Buffer.from(text, 'base64').toString() : text);
    }
  }

  private readBracketed(node: Collection['node'], brackets: number): void {
    const { scanner } = this;
    if (brackets > MAX_BRACKET_DEPTH) scanner.refuse(`brackets nest more than ${MAX_BRACKET_DEPTH} deep`);
    this.fill(node);
    const closer = Array.isArray(node) ? ']' : '}';
    while (!this.takeMark(closer)) {
      if (Array.isArray(node)) {
        this.slot = { fill: (value) => node.push(value) };
      } else {
        this.slot = slotIn(node, scanner.takeBracketedScalar());
        if (!this.takeMark(':')) scanner.refuse('expected a colon');
      }
      this.readValue(brackets);
      if (this.takeMark(closer)) break;
      if (!this.takeMark(',')) scanner.refuse(`expected a comma or ${closer}`);
    }
    this.slot = null;
  }

  private takeMark(mark: keyof typeof FLOW_MARKS): boolean {
    const { scanner } = this;
    if (scanner.atLineEnd() && !scanner.nextLine()) scanner.refuse('a bracket is not closed');
    return scanner.take(FLOW_MARKS[mark]) !== null;
  }

  /** The collection that an entry at this column belongs to: a new one in the open slot, or one begun earlier. */
  private enter(column: number, kind: Kind): Collection['node'] {
    const { open } = this;
    // A list may stand at the same column as its key.
    const isUnderKey = kind === 'list' && column === this.depth && open.at(-1)?.kind === 'mapping';
    if (this.slot && (column > this.depth || isUnderKey)) {
      const node = kind === 'mapping' ? {} : [];
      this.fill(node);
      open.push({ column, kind, node });
      return node;
    }
    if (this.slot?.anchor) this.anchors.set(this.slot.anchor, null);
    while (this.depth > column) open.pop();
    if (kind !== 'list' && open.at(-1)?.kind === 'list' && open.at(-2)?.column === column) open.pop();
    const collection = open.at(-1);
    if (collection?.column === column && collection.kind === kind) return collection.node;
    return this.scanner.refuse('this entry does not line up with those before it');
  }

  private get depth(): number {
    return this.open.at(-1)?.column ?? -1;
  }

  private fill(value: Json): void {
    if (this.slot?.anchor) this.anchors.set(this.slot.anchor, value);
    this.slot?.fill(value);
    this.slot = null;
  }

  private follow(alias: string): Json {
    if (++this.aliases > MAX_YAML_ALIASES) {
      throw new OversizedMap(`The YAML has more than ${MAX_YAML_ALIASES.toLocaleString('en')} aliases.`);
    }
    const value = this.anchors.get(alias.slice(1));
    return value === undefined ? this.scanner.refuse('this alias names no earlier anchor') : value;
  }
}

function slotIn(mapping: JsonObject, key: string): Slot {
  return { fill: key === '__proto__' ? ignore : (value) => (mapping[key] = value) };
}

function ignore(): void {}
