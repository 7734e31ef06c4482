import { expect, test } from 'vitest';
import { privateServer } from '../support/integration';

test('offers a set-up link at each start, until there is an administrator', async () => {
  const server = await privateServer({ administrator: false });
  const first = server.setupLink;
  await server.stop();
  await server.start();
  await expect.poll(() => server.setupLink).toBeDefined();
  const offersForm = async (link) => (await (await fetch(link)).text()).includes('name="password"');
  expect([await offersForm(first), await offersForm(server.setupLink)]).toEqual([true, true]);

  await server.createUser({ admin: true });
  expect(await offersForm(first)).toBe(false);
});
