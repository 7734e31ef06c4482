import { createHash } from 'node:crypto';

/** Draws the same values for the same seed. */
export class Random {
  private block = Buffer.alloc(0);
  private used = 0;
  private blocks = 0;

  constructor(private readonly seed: string) {}

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    if (this.used === this.block.length) {
      this.block = createHash('sha512').update(`${this.seed} ${this.blocks++}`).digest();
      this.used = 0;
    }
    const drawn = this.block.readUInt32BE(this.used);
    this.used += 4;
    return drawn / 2 ** 32;
  }

  /** Both ends included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return itemAt(items, this.fraction());
  }

  /** Picks early items more often than late ones. */
  favour<Item>(items: readonly Item[]): Item {
    return itemAt(items, this.fraction() ** 2);
  }

  hex(digits: number): string {
    return Array.from({ length: digits }, () => this.integer(0, 15).toString(16)).join('');
  }

  uuid(): string {
    return [8, 4, 4, 4, 12].map((digits) => this.hex(digits)).join('-');
  }
}

function itemAt<Item>(items: readonly Item[], fraction: number): Item {
  const item = items[Math.floor(fraction * items.length)];
  if (item === undefined) throw new RangeError('There is nothing to pick from.');
  return item;
}
