import { MAX_COMMENT_LENGTH } from '@/src/comments/text';
import { card, expect, faultsOf, startSession, test, visit } from '../support/pages';

test.beforeEach(async ({ page, project }) => {
  await project.occurrence(await project.notify());
  await startSession(page, project.marrow);
});

test('a comment is written with a mention, previewed, edited, found in the feed and deleted', async ({
  page,
  project,
}) => {
  await visit(page, `/projects/${project.slug}/bugs/1`);
  const history = card(page, 'History');
  const editor = history.getByRole('textbox', { name: 'New comment' });
  await editor.pressSequentially('**Look**, @ad');
  await expect(history.getByRole('option')).toContainText(['@admin']);
  expect(await faultsOf(page)).toEqual([]);
  await editor.press('Enter');
  await editor.pressSequentially('<img src=x>');
  await expect(editor).toHaveValue('**Look**, @admin <img src=x>');
  await history.getByRole('button', { name: 'Preview' }).click();
  await expect(history.getByRole('group', { name: 'Preview' }).locator('strong')).toHaveText(['Look', '@admin']);
  await history.getByRole('button', { name: 'Comment' }).click();
  const comment = history.getByRole('article');
  await expect(comment).toContainText('Look, @admin <img src=x>');
  await expect(editor).toHaveValue('');

  await comment.getByRole('button', { name: 'Edit' }).click();
  await comment.getByRole('textbox').fill('Second thoughts');
  await page.keyboard.press('Control+Enter');
  await expect(comment).toContainText('admin commented (edited).');

  await page.getByRole('link', { name: 'My bugs' }).click();
  const entry = card(page, 'Feed').getByRole('listitem').filter({ hasText: 'Second thoughts' });
  await entry.getByRole('link').click();
  page.once('dialog', (dialog) => dialog.accept());
  await comment.getByRole('button', { name: 'Delete' }).click();
  await expect(comment).toHaveCount(0);
  await page.getByRole('button', { name: 'Unwatch' }).click();
  await expect(page.getByRole('button', { name: 'Watch', exact: true })).toBeVisible();
});

test('older entries are a page away, and a text that is too long is kept for shortening', async ({ page, project }) => {
  for (let note = 1; note <= 16; note++) await project.rest('/bugs/1/comments', { body: { body: `Note ${note}.` } });
  await visit(page, `/projects/${project.slug}/bugs/1`);
  const history = card(page, 'History');
  await history.getByRole('link', { name: 'Next' }).click();
  await expect(history.getByRole('article')).toHaveText([/Note 1\./]);

  const editor = history.getByRole('textbox');
  await editor.fill('x'.repeat(MAX_COMMENT_LENGTH + 1));
  await expect(history.getByRole('alert')).toHaveText('This has 10,001 characters, and a comment may have 10,000.');
  await editor.press('Backspace');
  await editor.press('Control+Enter');
  await expect(history.getByRole('article').first()).toContainText('x'.repeat(MAX_COMMENT_LENGTH));
});
