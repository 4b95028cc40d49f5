import { renameSync } from 'node:fs';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, git, itemFile, makeClone, makeRemote, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { card, soon, useBrowser, visit } from './browser.ts';

useBrowser();

test('on a feature branch the page follows the shared board, and publishes what is only here', async () => {
  const remote = makeRemote({
    ...configFile('software', '  sync:\n    push: true\n'),
    ...itemFile('TASK-1', { status: 'ready' }),
  });
  const [ann, bob] = [makeClone(remote, 'ann'), await KanbanService.open(makeClone(remote, 'bob'))];
  git(ann, 'switch', '--create', 'feature');
  const { page, call } = await visit(ann);
  const summary = page.getByTitle('Where the board lives');
  await soon(() => summary.textContent()).toBe('origin/main · fetched just now');

  await call('POST', '/api/items/TASK-1/move', { status: 'in_progress' });
  await card(page, 'TASK-1', 'In Progress').waitFor();
  await bob.createItem({ type: 'task', title: 'Fetched by git' });
  git(ann, 'fetch');
  await card(page, 'TASK-002').waitFor();
  await bob.createItem({ type: 'task', title: 'Fetched by the button' });
  await page.getByRole('button', { name: 'Sync', exact: true }).click();
  await card(page, 'TASK-003').waitFor();

  writeFiles(ann, itemFile('TASK-9'));
  await soon(() => summary.textContent()).toContain('1 unpublished');
  await summary.click();
  const details = page.getByRole('region', { name: 'Where the board lives' });
  expect(await details.getByRole('listitem').allTextContents()).toEqual(['TASK-9added']);
  await details.getByRole('button', { name: 'Publish' }).click();
  await details.getByText('The team has every change').waitFor();
  expect(git(remote, 'show', 'main:kanban-work/TASK-9.md')).toContain('id: TASK-9');
});

test('on its own branch the page shows a write as pending, then as refused, until it is dropped', async () => {
  const remote = makeRemote({ 'code.js': '' });
  const folder = makeClone(remote, 'ann');
  await (await KanbanService.open(folder)).run('init.team', {});
  const ann = await KanbanService.open(folder, { onWarning() {} });
  await ann.createItem({ type: 'task', title: 'One' });
  await (await KanbanService.open(makeClone(remote, 'bob'))).run('remove', { id: 'TASK-001' });
  renameSync(remote, `${remote}-gone`);
  await ann.addComment('TASK-001', 'Hello');

  const { page } = await visit(folder);
  const summary = page.getByTitle('Where the board lives');
  await soon(() => summary.textContent()).toMatch(/^origin\/kanban.*1 pending$/);
  renameSync(`${remote}-gone`, remote);
  await page.getByRole('button', { name: 'Sync', exact: true }).click();
  await soon(() => summary.textContent()).toContain('1 refused');
  await summary.click();
  await page.getByRole('button', { name: 'Drop' }).click();
  await page.getByText('The team has every change').waitFor();
});
