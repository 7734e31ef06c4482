import { expect, it } from 'vitest';
import { RateLimit } from '@/src/intake/rate-limit';

it("lets a minute's allowance through at once, and then says how long to wait", () => {
  const limit = new RateLimit(3);
  expect([0, 0, 0, 0, 15_000, 20_000, 20_000].map((now) => limit.take('a', now))).toEqual([0, 0, 0, 20, 5, 0, 20]);
});

it('saves up no more than a minute', () => {
  const limit = new RateLimit(2);
  expect([0, 1e9, 1e9, 1e9].map((now) => limit.take('a', now))).toEqual([0, 0, 0, 30]);
});

it('counts each name apart', () => {
  const limit = new RateLimit(1);
  expect(['a', 'a', 'b'].map((name) => limit.take(name, 0))).toEqual([0, 60, 0]);
});

it('is off at 0', () => {
  expect(new RateLimit(0).take('a', 0)).toBe(0);
});
