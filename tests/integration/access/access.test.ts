import { beforeAll, expect, test } from 'vitest';
import { callAction } from '../../support/actions';
import { marrow } from '../../support/integration';
import { addressOf, entrancesOnDisk } from '../../support/on-disk';
import { openSession, type Person } from '../../support/people';
import type { Call } from './row';
import { CALLERS, createCast, Scene, type Caller, type Cast } from './scene';
import { TABLE } from './table';

let cast: Cast;
/** For all that only reads. */
let sharedScene: Scene;

beforeAll(async () => {
  cast = await createCast();
  sharedScene = await Scene.create(cast);
});

const isBelow = (caller: Caller, least: Caller) => CALLERS.indexOf(caller) < CALLERS.indexOf(least);

/** Makes the call, and names its outcome: `done`, `login`, a refusal's code, or an unexpected status. */
async function send(name: string, call: Call, scene: Scene, person?: Person) {
  const [kind, target] = name.split(' ');
  const params = { slug: scene.slug, bug: '1', occurrence: '1', ...call.params };
  const pattern = kind === 'ACTION' ? (call.page ?? addressOf(target)) : target;
  const address = `${pattern.replace(/\[(.+?)\]/g, (_, segment) => params[segment])}?${call.query ?? ''}`;
  const headers =
    person && (target.startsWith('/api/') ? { authorization: `Bearer ${person.token}` } : { cookie: person.cookie });
  const reply =
    kind === 'ACTION'
      ? await callAction(marrow, address, target, call.args ?? [], headers)
      : await marrow.request(address, { method: kind === 'PAGE' ? 'GET' : kind, body: call.body, headers });
  const redirect = reply.redirect ?? reply.headers.get('location');
  const byStatus = reply.status < 400 ? 'done' : reply.status === 404 ? 'not_found' : reply.status;
  const isSentToSignIn = reply.status === 401 || redirect?.startsWith('/login');
  return {
    text: reply.text,
    outcome: isSentToSignIn ? 'login' : (reply.refusal ?? reply.json?.error?.code ?? byStatus),
  };
}

function refusalOf(caller: Caller, least: Caller) {
  if (caller === 'anybody') return 'login';
  // An outsider must not even learn that the project exists.
  return caller === 'outsider' && least !== 'operator' ? 'not_found' : expect.stringMatching(/^(forbidden|not_found)$/);
}

test('the table has one row for each page, route and server action', () => {
  expect(TABLE.map(([name]) => name).sort()).toEqual(entrancesOnDisk().sort());
});

test.each(TABLE)('%s takes %s', async (name, least, prepare = {}) => {
  const onlyReads = /^(PAGE|GET) /.test(name);
  const isOfProject = !isBelow(least, 'viewer');
  let scene = onlyReads ? sharedScene : await Scene.create(cast);
  let call: Call | undefined;
  for (const caller of CALLERS) {
    const person = cast[caller];
    const isRefused = isBelow(caller, least);
    const followsChange = isOfProject && !onlyReads && isBelow(least, caller);
    if (followsChange && call.spends) scene = await Scene.create(cast);
    // Those who are refused share a call with the first who is not, whose success shows it to be sound.
    if (!call || !isOfProject || followsChange)
      call = typeof prepare === 'function' ? await prepare(scene, person ?? cast.colleague) : prepare;

    const { outcome, text } = await send(name, call, scene, person);
    expect(outcome, caller).toEqual(isRefused ? refusalOf(caller, least) : (call.gives ?? 'done'));
    if (isBelow(caller, 'member')) expect(text, caller).not.toContain(scene.project.apiKey);
    if (isBelow(caller, 'viewer') && (onlyReads || isRefused)) expect(text, caller).not.toContain('ArgumentError');

    if (person && call.signsOut) person.cookie = await openSession(person);
  }
});
