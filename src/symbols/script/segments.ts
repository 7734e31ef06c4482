import { firstIndex } from '../search';
import type { Lines } from './check-mappings';
import type { Place } from './outline';

/** A place in a source, and the name that stands there. `source` and `name` are indexes into the map's lists. */
export interface Segment extends Place {
  source: number;
  name: number;
}

const FIELD_COUNT = 5;
const ABSENT = -1;

/** A map's mappings in two flat arrays, which take a quarter of the memory of one array for each. */
export class Segments {
  private readonly fields: Int32Array;
  /** The index of each generated line's first segment, and then the count of all. */
  private readonly lineStarts: Uint32Array;

  constructor(lines: Lines) {
    const total = lines.reduce((sum, segments) => sum + segments.length, 0);
    this.fields = new Int32Array(total * FIELD_COUNT).fill(ABSENT);
    this.lineStarts = new Uint32Array(lines.length + 1);
    let count = 0;
    lines.forEach((segments, line) => {
      for (const segment of segments) this.fields.set(segment, count++ * FIELD_COUNT);
      this.lineStarts[line + 1] = count;
    });
  }

  get bytes(): number {
    return this.fields.byteLength + this.lineStarts.byteLength;
  }

  /** A segment reaches to the next or to the end of its line. Code outside any is the bundler's own. */
  at({ line, column }: Place): Segment | null {
    const first = this.lineStarts[line];
    const end = this.lineStarts[line + 1];
    if (first === undefined || end === undefined) return null;
    const index = firstIndex(first, end, (each) => this.field(each, 0) > column) - 1;
    if (index < first || this.field(index, 1) === ABSENT) return null;
    return {
      source: this.field(index, 1),
      line: this.field(index, 2),
      column: this.field(index, 3),
      name: this.field(index, 4),
    };
  }

  private field(segment: number, position: number): number {
    return this.fields[segment * FIELD_COUNT + position] ?? ABSENT;
  }
}
