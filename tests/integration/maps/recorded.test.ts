import { expect, test } from 'vitest';
import { marrow } from '../../support/integration';
import { RECORDED_KEY, recordings } from '../../support/squash';

const isMap = ({ path }) => /sourcemap|symbolication|deobfuscation/.test(path);
const posts = recordings.filter(({ method }) => method === 'POST');

/** Replays every recording, and gives each occurrence's frames and which occurrences share its bug. */
async function replayAll(requests) {
  const project = await marrow.createProject();
  const ids = new Map();
  for (const request of requests) {
    if (isMap(request)) await marrow.settle();
    // With a key, so that this project's symbols are not those of another test.
    const body = request.body
      .replaceAll(RECORDED_KEY, project.apiKey)
      .replace('{"symbolications"', `{"api_key":"${project.apiKey}","symbolications"`);
    const reply = await marrow.request(request.path, { body });
    expect(reply.status, request.name).toBe(request.expect.status);
    if (request.expect.class_name) ids.set(request.name, reply.json.id);
  }
  const occurrences = [];
  for (const [name, id] of ids) occurrences.push({ name, ...(await project.occurrence(id)) });
  return occurrences.map(({ name, bugNumber, className, threads }) => ({
    name,
    className,
    frames: threads.find(({ faulted }) => faulted).frames,
    together: occurrences.filter((other) => other.bugNumber === bugNumber).map((other) => other.name),
  }));
}

test('resolves the recorded requests, to the same frames and bugs whether maps come first or late', async () => {
  const first = await replayAll(posts);
  const expected = posts
    .flatMap(({ name, expect }) => (expect.resolved_frames ?? []).map((frame, index) => ({ name, frame, index })))
    .filter(({ frame }) => frame);
  expect(expected.length).toBeGreaterThan(20);
  for (const { name, frame, index } of expected) {
    expect(first.find((each) => each.name === name).frames[index], `${name} frame ${index}`).toMatchObject({
      file: frame.file,
      line: frame.line,
    });
  }
  expect(await replayAll([...posts.filter((each) => !isMap(each)), ...posts.filter(isMap)])).toEqual(first);
});
