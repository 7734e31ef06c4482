const MINUTE_MS = 60_000;

/**
 * A token bucket for each name. It holds a minute's allowance and refills steadily,
 * so a storm is sampled throughout instead of being shut out for the rest of each minute.
 */
export class RateLimit {
  private readonly buckets = new Map<string, { tokens: number; at: number }>();

  /** 0 is no limit. */
  constructor(readonly perMinute: number) {}

  /** Takes a token and gives 0, or gives the seconds until there is one. */
  take(name: string, now = performance.now()): number {
    if (this.perMinute === 0) return 0;
    const last = this.buckets.get(name) ?? { tokens: this.perMinute, at: now };
    const tokens = Math.min(this.perMinute, last.tokens + ((now - last.at) * this.perMinute) / MINUTE_MS);
    if (tokens < 1) return Math.ceil(((1 - tokens) * 60) / this.perMinute);
    this.buckets.set(name, { tokens: tokens - 1, at: now });
    return 0;
  }
}
