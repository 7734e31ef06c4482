import { expect, test } from 'vitest';
import { readBuildId } from '@/src/cli/symbols/build-id';
import { writeSymbolication } from '@/src/protocols/squash/symbolication';
import { readDump } from '@/src/symbols/native/dwarf/dump';
import { fixture, fixturePath, framesAt, tableOf } from '../../support/native-maps';

const PROJECT = '/Users/dev/shop';

async function tablesIn(dump: string, projectDir = PROJECT) {
  const tables = new Map();
  // In pieces that end within lines, as a pipe delivers them.
  for await (const slice of readDump(dump.match(/.{1,1000}/gs)!, projectDir)) {
    tables.set(slice.architecture ?? 'linux', tableOf(writeSymbolication('0'.repeat(32), slice)));
  }
  return tables;
}

function symbolizerAnswers(build: string) {
  return fixture(`native/${build}.symbolizer.txt`)
    .split(/^(?=0x)/m)
    .map((answer) => ({
      address: BigInt(answer.split(':')[0]!),
      frames: [...answer.matchAll(/(?:: |by\) )(.+) at \/Users\/dev\/shop\/(.+):(\d+):\d+/g)].map(
        ([, symbol, file, line]) => `${symbol} ${file}:${line}`,
      ),
    }));
}

test.each([
  ['ios', 'arm64'],
  ['ios', 'x86_64'],
  ['linux', 'linux'],
])('agrees with llvm-symbolizer on every address of the %s build (%s)', async (dump, build) => {
  const table = (await tablesIn(fixture(`native/${dump}.dwarfdump.txt`))).get(build);
  const answers = symbolizerAnswers(build);
  const ours = answers.map(({ address }) => ({
    address,
    frames: framesAt(table, address)
      .filter(({ symbol }) => symbol)
      .map(({ symbol, file, line = 0 }) => `${symbol!.replace(/.*::/, '')} ${file}:${line}`),
  }));
  expect(answers.some(({ frames }) => frames.length === 3)).toBe(true);
  expect(ours).toEqual(answers);
});

test('resolves the stack of a real crash, with its inlined calls', async () => {
  const table = (await tablesIn(fixture('native/linux.dwarfdump.txt'))).get('linux');
  const addresses = fixture('native/linux.crash.txt').trim().split('\n');
  expect(addresses.flatMap((address) => framesAt(table, BigInt(address)))).toMatchObject([
    { symbol: 'price_of', file: 'Shop/price.h', line: 2 },
    { symbol: 'with_tax', file: 'Shop/cart.c', line: 4 },
    { symbol: 'cart_total', file: 'Shop/cart.c', line: 9 },
    { symbol: 'shop::Checkout::pay', file: 'Shop/checkout.cpp' },
    { symbol: 'main', file: 'Shop/checkout.cpp' },
  ]);
});

test('keeps a path outside the project whole, and decodes escapes in names', async () => {
  const dump = fixture('native/ios.dwarfdump.txt').replaceAll('SHReceipt total', 'Gr\\303\\266\\303\\237e total');
  expect(framesAt((await tablesIn(dump, '/Users/dev/sho')).get('arm64'), 0x100004000)).toMatchObject([
    { symbol: '+[Größe totalForLines:]', file: `${PROJECT}/Shop/SHReceipt.m` },
  ]);
});

test('leaves out code that the linker has removed', async () => {
  const dump = fixture('native/ios.dwarfdump.txt').replaceAll('0x0000000100004000', '0x0000000000000000');
  expect(framesAt((await tablesIn(dump)).get('arm64'), 4)[0]?.unresolved).toEqual({ reason: 'addressNotCovered' });
});

test("reads an ELF file's build id, and finds none in another file or a folder", async () => {
  expect(await readBuildId(fixturePath('native/shop.debug'))).toBe(fixture('native/linux.build-id.txt').slice(0, 32));
  expect(await readBuildId(fixturePath('native/make.sh'))).toBeNull();
  expect(await readBuildId(fixturePath('native'))).toBeNull();
});
