import { setImmediate } from 'node:timers/promises';

export interface GroupCommitOptions<Row> {
  /** Writes all of the rows or none. */
  write: (rows: Row[]) => Promise<void>;
  /** Whether a failure would befall any row, rather than being caused by one. */
  isOutage: (error: unknown) => boolean;
  bytesOf: (row: Row) => number;
  maxRows: number;
  maxBytes: number;
}

interface Waiting<Row> {
  row: Row;
  resolve: () => void;
  reject: (error: unknown) => void;
}

/** Writes one batch at a time. What arrives meanwhile makes up the next, so no row waits on a timer. */
export class GroupCommit<Row> {
  private readonly waiting: Waiting<Row>[] = [];
  private draining = false;

  constructor(private readonly options: GroupCommitOptions<Row>) {}

  /** Resolves once the row is committed. */
  add(row: Row): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ row, resolve, reject });
      if (!this.draining) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.draining = true;
    while (this.waiting.length > 0) {
      // Lets the requests that have already arrived join in.
      await setImmediate();
      await this.commit(this.takeBatch());
    }
    this.draining = false;
  }

  private takeBatch(): Waiting<Row>[] {
    const { bytesOf, maxRows, maxBytes } = this.options;
    let rows = 0;
    let bytes = 0;
    for (const { row } of this.waiting) {
      bytes += bytesOf(row);
      if (rows === maxRows || (rows > 0 && bytes > maxBytes)) break;
      rows++;
    }
    return this.waiting.splice(0, rows);
  }

  private async commit(batch: Waiting<Row>[]): Promise<void> {
    try {
      await this.options.write(batch.map(({ row }) => row));
      for (const { resolve } of batch) resolve();
    } catch (error) {
      if (this.options.isOutage(error)) {
        // Those behind would each wait out a timeout of their own.
        for (const { reject } of batch.concat(this.waiting.splice(0))) reject(error);
      } else if (batch.length === 1) {
        batch[0]?.reject(error);
      } else {
        // Halving narrows the failure down to the rows that cause it.
        const middle = Math.ceil(batch.length / 2);
        await this.commit(batch.slice(0, middle));
        await this.commit(batch.slice(middle));
      }
    }
  }
}
