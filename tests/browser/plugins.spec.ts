import fs from 'node:fs';
import { PREFERENCE_COOKIES } from '@/src/i18n/preferences';
import { card, expect, startSession, tab, test, visit } from '../support/pages';
import { generatePlugin } from '../support/plugins';
import { Server } from '../support/server';

test('a plugin from outside the checkout gives its column, title, tab and German label, and leaves its data', async ({
  page,
}) => {
  const plugin = await generatePlugin('acme');
  // The server needs no link back to Marrow.
  fs.rmSync(`${plugin.folder}/node_modules`, { recursive: true });
  plugin.edit('hooks: {', "hooks: { annotate: () => ({ bug: { team: 'jobs' } }),");
  const server = await Server.launch({ env: { MARROW_PLUGINS: plugin.folder } });
  try {
    const project = await server.createProject();
    await project.occurrence(await project.notify(plugin.sample));
    const bug = `${server.url}/projects/${project.slug}/bugs/1`;
    await startSession(page, server);

    await visit(page, bug);
    await expect(page.getByText('A job timed out').first()).toBeVisible();
    await expect(card(page, 'Annotations')).toContainText('teamjobs');
    await expect(page.getByRole('columnheader', { name: 'Waited' })).toBeVisible();
    await expect(page.getByRole('cell', { name: '1.5 sec' })).toBeVisible();
    await visit(page, `${bug}/occurrences/1`);
    await expect(page.getByRole('heading', { level: 1 })).toContainText('JobTimeout in the queue invoices');
    await tab(page, 'Job').click();
    await expect(page.getByRole('term').filter({ hasText: 'Queue' })).toBeVisible();

    await page.context().addCookies([{ name: PREFERENCE_COOKIES.locale, value: 'de', url: server.url }]);
    await page.reload();
    await expect(page.getByRole('heading', { level: 1 })).toContainText('JobTimeout in der Warteschlange invoices');
    await expect(page.getByRole('link', { name: 'Auftrag' })).toBeVisible();
    await expect(page.getByRole('term').filter({ hasText: 'Wartezeit' })).toBeVisible();

    await page.goto('about:blank');
    await server.stop();
    await server.start([], { env: { MARROW_PLUGINS: '' } });
    await visit(page, `${bug}/occurrences/1?tab=userData`);
    await expect(page.getByRole('main')).toContainText(/acme_queue.*invoices/);
    await page.goto('about:blank');
  } finally {
    await server.remove();
    plugin.remove();
  }
});
