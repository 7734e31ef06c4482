import { expect, it } from 'vitest';
import { post } from '@/src/cli/remote';
import { standIn } from '@/tests/support/stand-in';

const BUSY = { error: { message: 'Too many.\nTry later.' } };
const send = (server: { url: string }) => post(server, 'deploy', {}, 'the deploy');

it('tries again when a busy server says so, and shows its progress', async () => {
  const server = await standIn((_, count) =>
    count < 3 ? [count === 1 ? 429 : 503, BUSY, { 'retry-after': '0' }] : [200, { id: '7' }],
  );
  expect(await send(server)).toEqual({ id: '7' });
  expect(server.printed).toEqual([
    'Sending the deploy (1 KiB)',
    'The server is busy (429). Trying again in 0 s.',
    'The server is busy (503). Trying again in 0 s.',
  ]);
});

it.each([
  ['0', 5],
  [new Date(0).toUTCString(), 5],
  ['3600', 1],
])('gives up on Retry-After %s after %i tries', async (wait, tries) => {
  const server = await standIn(() => [429, BUSY, { 'retry-after': wait }]);
  await expect(send(server)).rejects.toThrow('The server refused (429): Too many. Try later.');
  expect(server.received).toHaveLength(tries);
});

it('takes neither a web page nor a redirect for success', async () => {
  await expect(send(await standIn(() => [200, '<h1>Sign in</h1>']))).rejects.toThrow('200, but not as Marrow does');
  await expect(send(await standIn(() => [308, '', { location: '/login' }]))).rejects.toThrow('redirects to /login');
});

it('says why a server cannot be reached', async () => {
  const server = await standIn(() => [200, {}]);
  server.close();
  await expect(send(server)).rejects.toThrow(`Cannot reach ${server.url} (connect ECONNREFUSED`);
});
