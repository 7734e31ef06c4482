import { expect, test } from '../support/browser';

test('tells a browser that it is ready', async ({ page }) => {
  const response = await page.goto('/api/ready');
  expect(await response.json()).toEqual({ status: 'ready' });
});
