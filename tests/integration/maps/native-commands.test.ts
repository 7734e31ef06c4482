import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { marrow } from '../../support/integration';
import { fixture, fixturePath, javaCrash } from '../../support/native-maps';
import type { TestProject } from '../../support/project';

const REVISION = '9d41c07be2a85f3361c0d7a4e9b2f58c13a6d0e7';

function upload(project: TestProject, args: string[], cwd?: string) {
  return marrow.cli(['upload', ...args, '--url', marrow.url, '--key', project.apiKey], { cwd });
}

async function scratchFolder() {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'marrow-upload-'));
  onTestFinished(() => fs.rm(folder, { recursive: true }));
  return folder;
}

/** Plays back what the real tool printed, so that the tests need no LLVM. */
async function recordedDwarfdump(name: string) {
  const tool = path.join(await scratchFolder(), 'dwarfdump');
  const script = `[ "$1" = --version ] && echo LLVM || cat '${fixturePath(`native/${name}.dwarfdump.txt`)}'`;
  await fs.writeFile(tool, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return ['--dwarfdump', tool, '--project-dir', '/Users/dev/shop'];
}

async function crashAt(project: TestProject, uuid: string, address: string) {
  const backtraces = [{ faulted: true, backtrace: [{ type: 'address', address }] }];
  const id = await project.notify({ client: 'cocoa', symbolication_id: uuid, backtraces });
  return (await project.occurrence(id)).threads[0].frames;
}

test('upload proguard makes one readable bug of a crash in two builds', async () => {
  const project = await marrow.createProject();
  const folder = await scratchFolder();
  await fs.cp(fixturePath('java/src'), path.join(folder, 'src'), { recursive: true });

  // The second upload of a build finds its deploy already announced.
  for (const build of ['optimised', 'repackaged', 'repackaged']) {
    const options = ['--environment', 'production', '--build', build, '--revision', REVISION, '--source-root', 'src'];
    expect(
      await upload(project, ['proguard', fixturePath(`java/${build}/mapping.txt`), ...options], folder),
    ).toMatchObject({
      code: 0,
      stdout: `Uploaded the mapping of build ${build} in production.\n`,
    });
    const { className, frames } = javaCrash(build);
    const backtrace = frames.map(({ module, ...frame }) => ({ ...frame, type: 'obfuscated', class_name: module }));
    await project.notify({ client: 'java', build, class_name: className, backtraces: [{ faulted: true, backtrace }] });
  }
  expect(await project.bugs()).toMatchObject([
    {
      className: 'com.shop.billing.Overdrawn',
      occurrenceCount: 3,
      culprit: { file: 'src/main/java/com/shop/billing/Tax.java', line: 11, symbol: 'void check(int)' },
    },
  ]);
});

test('upload symbols sends a table for each architecture of a dSYM', async () => {
  const project = await marrow.createProject();
  const { code } = await upload(project, ['symbols', fixturePath('native'), ...(await recordedDwarfdump('ios'))]);
  expect(code).toBe(0);
  const uuidOf = (arch: string) => new RegExp(`UUID: (\\S+) \\(${arch}`).exec(fixture('native/ios.dwarfdump.txt'))![1]!;
  const inlined = [{ file: 'Shop/price.h', line: 2 }, { symbol: 'with_tax' }, { symbol: 'cart_total' }];
  expect(await crashAt(project, uuidOf('arm64'), '0x100004010')).toMatchObject(inlined);
  expect(await crashAt(project, uuidOf('x86_64'), '0x100001014')).toMatchObject(inlined);
});

test("upload symbols names an ELF file's table by its build id, or by --uuid", async () => {
  const project = await marrow.createProject();
  const args = ['symbols', fixturePath('native/shop.debug'), ...(await recordedDwarfdump('linux'))];
  const chosen = 'C2D84E17-09AB-3F60-B5D2-000000000001';
  await upload(project, args);
  await upload(project, [...args, '--uuid', chosen]);
  const [address] = fixture('native/linux.crash.txt').split('\n');
  for (const uuid of [fixture('native/linux.build-id.txt').slice(0, 32), chosen]) {
    expect((await crashAt(project, uuid, address!))[0]).toMatchObject({ symbol: 'price_of', line: 2 });
  }
});

test('both commands say in one line what is missing', async () => {
  const project = await marrow.createProject();
  const build = ['--environment', 'production', '--build', '7'];
  const cases = [
    [['proguard', 'absent.txt', ...build], /^Cannot read absent.txt/],
    [['proguard', fixturePath('java/optimised/mapping.txt'), ...build], /^The server refused \(404\)/],
    [['symbols', fixturePath('native'), '--dwarfdump', 'absent-dwarfdump'], /is not LLVM's dwarfdump/],
    [['symbols', fixturePath('native'), ...(await recordedDwarfdump('linux'))], /has no UUID or build id/],
  ] as const;
  for (const [args, cause] of cases) {
    const { code, stderr } = await upload(project, [...args]);
    expect([code, stderr.trim().split('\n').at(-1)]).toEqual([1, expect.stringMatching(cause)]);
  }
});
