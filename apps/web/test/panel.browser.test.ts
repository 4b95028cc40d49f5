import { itemFile, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { card, soon, useBrowser, visit } from './browser.ts';

useBrowser();

const OPEN = { path: '/?item=TASK-1' };
const fileOf = (folder) => readText(folder, 'kanban-work/TASK-1.md');
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('an item is created, edited and commented on', async () => {
  const { page, get } = await visit({});
  await page.getByRole('link', { name: 'New item' }).click();
  const panel = page.getByRole('complementary');
  await panel.getByLabel('Title').fill('Leak: aft');
  await panel.getByLabel('Type').selectOption('bug');
  await panel.getByLabel('Tags').fill('hull, urgent');
  await panel.getByLabel('Depends on').fill('TASK-404');
  await button(page, 'Create').click();
  expect(await panel.getByRole('alert').textContent()).toContain('TASK-404');
  await panel.getByLabel('Depends on').fill('');
  await page.keyboard.press('Control+Enter');
  await card(page, 'BUG-001').waitFor();

  await button(page, 'Edit').click();
  await panel.getByLabel('Description').fill('Found at **dawn**');
  await button(page, 'Save').click();
  await panel.locator('strong', { hasText: 'dawn' }).waitFor();
  await panel.getByLabel('Add a comment').fill('Pumping');
  await button(page, 'Comment').click();
  await panel.getByRole('article').waitFor();
  await panel.getByLabel('Status').selectOption('blocked');
  await card(page, 'BUG-001', 'Blocked').waitFor();

  expect(await get('/api/items/BUG-001')).toMatchObject({
    title: 'Leak: aft',
    tags: ['hull', 'urgent'],
    description: 'Found at **dawn**',
    comments: [{ content: 'Pumping' }],
  });
});

test('criteria are ticked where they stand, however quickly', async () => {
  const body = '- [ ] Two\n\n## Acceptance Criteria\n\n- [ ] One\n- [ ] Two\n- [x] Three';
  const { page, folder } = await visit(itemFile('TASK-1', {}, body), OPEN);
  for (const name of ['One', 'Two', 'Three']) await page.getByRole('checkbox', { name, exact: true }).click();
  await soon(() => fileOf(folder)).toContain(
    '- [ ] Two\n\n## Acceptance Criteria\n\n- [x] One\n- [x] Two\n- [ ] Three',
  );
  await soon(() => page.locator('input:focus:not([checked])').count()).toBe(1);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a new criterion is typed under the others, and a file that is not served says so', async () => {
  const body = '## Acceptance Criteria\n\n- [ ] One\n\n## Notes\n\n![Plan](../plan.png)';
  const { page } = await visit(itemFile('TASK-1', {}, body), OPEN);
  await page.getByLabel('Add a criterion').fill('Two');
  await page.keyboard.press('Enter');
  await page.getByRole('checkbox', { name: 'Two' }).waitFor();
  expect(await page.locator('.add-row:focus-within + .markdown').textContent()).toMatch(
    /Notes\s+Plan \(..\/plan.png, not attached\)/,
  );
});

test('a stray key on the status moves nothing', async () => {
  const { page } = await visit(itemFile('TASK-1'), OPEN);
  const methods = new Set();
  page.on('request', (request) => methods.add(request.method()));
  await page.getByLabel('Status').press('r');
  await page.reload();
  expect(await page.getByLabel('Status').inputValue()).toBe('backlog');
  expect([...methods]).toEqual(['GET']);
});

test('criteria get their own list when the page has checkboxes that the file does not count', async () => {
  const { page, folder } = await visit(itemFile('TASK-1', {}, '> - [ ] Quoted\n\n- [ ] Real'), OPEN);
  await page.locator('.criterion').getByRole('checkbox', { name: 'Real' }).click();
  await soon(() => fileOf(folder)).toContain('> - [ ] Quoted\n\n- [x] Real');
});

test('a save over a newer edit is refused and shown, and the typed text is kept', async () => {
  const { page, folder } = await visit(itemFile('TASK-1', {}, 'Old text'), OPEN);
  await button(page, 'Edit').click();
  await page.getByLabel('Description').fill('My text');
  writeFiles(folder, itemFile('TASK-1', { title: 'Their title' }, 'Their text'));
  const theirs = fileOf(folder);
  await card(page, 'TASK-1').getByText('Their title').waitFor();

  await button(page, 'Save').click();
  expect(await page.getByRole('alert').textContent()).toMatch(/Not saved.*Their title.*Their text/);
  expect(fileOf(folder)).toBe(theirs);
  await page.reload();
  expect(await page.getByLabel('Description').inputValue()).toBe('My text');

  await button(page, 'Keep my changes on top of this').click();
  await button(page, 'Save').click();
  await soon(() => fileOf(folder)).toBe(theirs.replace('Their text', 'My text'));
});

test('hostile Markdown and fields stay text', async () => {
  const markup = '<img src=/planted onerror="document.title=1">';
  const body = [
    markup,
    '<script>document.title=1</script>',
    '<iframe src="/planted"></iframe>',
    '[run](javascript:document.title=1)',
    '![pixel](/planted)',
  ].join('\n\n');
  const fields = { title: `'${markup}'`, assignee: `'${markup}'`, tags: `['${markup}']` };
  const { page, call } = await visit(itemFile('TASK-1', fields, body), OPEN);
  await call('POST', '/api/items/TASK-1/comments', { text: body });
  await page.getByRole('article').waitFor();

  for (const text of await page.locator('.markdown').allTextContents()) {
    expect(text).toContain(markup);
    expect(text).toContain('<script>document.title=1</script>');
  }
  expect(await page.locator('.card-title').textContent()).toBe(markup);
  expect(await page.locator('.workspace :is(img, script, iframe, [onerror], [href^="javascript"])').count()).toBe(0);
  expect(await page.title()).toContain('Software Board');
});
