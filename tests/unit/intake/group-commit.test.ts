import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { GroupCommit } from '@/src/intake/group-commit';

const OUTAGE = new Error('away');

function committing(write: (rows: string[]) => unknown = () => undefined) {
  const batches: string[][] = [];
  const group = new GroupCommit<string>({
    write: async (rows) => {
      await write(rows);
      batches.push(rows);
    },
    isOutage: (error) => error === OUTAGE,
    bytesOf: (row) => row.length,
    maxRows: 4,
    maxBytes: 10,
  });
  const addAll = async (...rows: string[]) =>
    (await Promise.allSettled(rows.map((row) => group.add(row)))).map(({ status }) => status === 'fulfilled');
  return { group, batches, addAll };
}

it('writes rows that arrive together as one batch, up to its limit of rows', async () => {
  const { batches, addAll } = committing();
  await addAll('a', 'b', 'c', 'd', 'e');
  expect(batches).toEqual([['a', 'b', 'c', 'd'], ['e']]);
});

it('bounds the bytes of a batch, and writes a larger row alone', async () => {
  const { batches, addAll } = committing();
  await addAll('aaaaa', 'bbbbb', 'c', 'ddddddddddd', 'e');
  expect(batches).toEqual([['aaaaa', 'bbbbb'], ['c'], ['ddddddddddd'], ['e']]);
});

it('answers only after the write, and gathers what arrives meanwhile', async () => {
  let finish = () => {};
  const held = new Promise<void>((resolve) => (finish = resolve));
  const { group, batches } = committing(() => held);
  const answered: string[] = [];
  const waiting = [];
  for (const row of ['a', 'b', 'c']) {
    waiting.push(group.add(row).then(() => answered.push(row)));
    await setImmediate();
  }
  expect(answered).toEqual([]);
  finish();
  await Promise.all(waiting);
  expect(batches).toEqual([['a'], ['b', 'c']]);
});

it('fails a bad row alone, and writes each of its neighbours once', async () => {
  const { batches, addAll } = committing((rows) => rows.includes('!') && Promise.reject(new Error('bad row')));
  expect(await addAll('a', '!', 'c', 'd')).toEqual([true, false, true, true]);
  expect(batches.flat()).toEqual(['a', 'c', 'd']);
});

it('fails all that wait on one attempt in an outage, and carries on after it', async () => {
  let attempts = 0;
  const { batches, addAll } = committing(() => ++attempts === 1 && Promise.reject(OUTAGE));
  expect(await addAll('a', 'b', 'c', 'd', 'e')).toEqual([false, false, false, false, false]);
  expect(await addAll('f')).toEqual([true]);
  expect(batches).toEqual([['f']]);
});
