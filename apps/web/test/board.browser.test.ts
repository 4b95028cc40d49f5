import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { card, soon, useBrowser, visit } from './browser.ts';
import { TWO_BOARDS } from './serve.ts';

useBrowser();

const FILES = {
  ...itemFile('TASK-1', { title: 'Paint the hull', assignee: 'sam' }),
  ...itemFile('TASK-2', { title: 'Mend the sail' }),
  ...itemFile('TASK-3', { status: 'review' }),
  ...itemFile('TASK-4', { status: 'review' }),
  ...itemFile('TASK-5', { status: 'in_progress' }),
};

const statusOf = (folder, id) => /^status: (.*)/m.exec(readText(folder, `kanban-work/${id}.md`))[1];
const shownIds = (page) => page.locator('.board .id').allTextContents();

async function lift(page, id, column) {
  await card(page, id).hover();
  await page.mouse.down();
  const { x, y } = await page.getByRole('region', { name: column, exact: true }).boundingBox();
  await page.mouse.move(x + 100, y + 400, { steps: 4 });
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('a dragged card moves, and the move is committed', async () => {
  const { page, folder } = await visit(FILES);
  await lift(page, 'TASK-1', 'Ready');
  await page.mouse.up();
  await card(page, 'TASK-1', 'Ready').waitFor();
  await soon(() => git(folder, 'log', '-1', '--format=%s')).toBe('Move TASK-1 to ready');
  expect(page.url()).not.toContain('item=');
});

test('a card goes between the columns of one status by pointer, by keyboard and from its panel', async () => {
  const columns = '  columns: [in_progress, review, {id: qa, name: QA}, staging, done]\n';
  const { page, folder } = await visit({
    ...configFile('software', columns),
    ...itemFile('TASK-3', { status: 'review' }),
  });
  await lift(page, 'TASK-3', 'QA');
  expect(await page.getByRole('region', { name: 'QA', exact: true }).getAttribute('data-drop')).toBe('open');
  await page.mouse.up();
  await card(page, 'TASK-3', 'QA').waitFor();
  await page.locator('.ghost').waitFor({ state: 'detached' });
  await card(page, 'TASK-3').focus();
  await press(page, ' ', 'ArrowRight', ' ');
  await card(page, 'TASK-3', 'Staging').click();
  await page.getByText('moved it to QA').waitFor();
  expect(await page.getByLabel('Status', { exact: true }).inputValue()).toBe('staging');
  await page.getByLabel('Status', { exact: true }).selectOption('review');
  await card(page, 'TASK-3', 'Review').waitFor();
  await soon(() => statusOf(folder, 'TASK-3')).toBe('review');
});

test('Escape ends a drag without a move', async () => {
  const { page, folder } = await visit(FILES);
  await lift(page, 'TASK-1', 'Ready');
  await press(page, 'Escape');
  await page.locator('.ghost').waitFor({ state: 'detached' });
  await page.mouse.up();
  expect(statusOf(folder, 'TASK-1')).toBe('backlog');
});

test('a refused move goes back and says why, and can then be forced', async () => {
  const { page, folder } = await visit(FILES);
  const home = await card(page, 'TASK-5').boundingBox();
  await lift(page, 'TASK-5', 'Review');
  await page.mouse.up();
  expect(await page.getByRole('alert').textContent()).toMatch(
    /TASK-5 was not moved.*WIP limit reached for Review.*2\/2/,
  );
  await page.locator('.ghost').waitFor({ state: 'detached' });
  await soon(() => card(page, 'TASK-5').boundingBox()).toEqual(home);
  expect(statusOf(folder, 'TASK-5')).toBe('in_progress');

  await page.getByRole('button', { name: 'Move anyway' }).click();
  await card(page, 'TASK-5', 'Review').waitFor();
  await soon(() => statusOf(folder, 'TASK-5')).toBe('review');
});

test('the keyboard alone moves a card, keeps the focus on it, and opens it', async () => {
  const { page, folder } = await visit(FILES);
  const focused = () => page.locator('.card:focus .id').allTextContents();
  await card(page, 'TASK-1').waitFor();
  await press(page, 'ArrowDown', 'ArrowDown', 'Space', 'ArrowRight', 'Escape');
  expect([await focused(), statusOf(folder, 'TASK-2')]).toEqual([['TASK-2'], 'backlog']);

  await press(page, 'Space', 'ArrowRight', 'ArrowRight', 'Space');
  await card(page, 'TASK-2', 'In Progress').waitFor();
  await soon(focused).toEqual(['TASK-2']);
  await soon(() => statusOf(folder, 'TASK-2')).toBe('in_progress');

  await press(page, 'Enter');
  await page.getByRole('heading', { name: 'Mend the sail' }).waitFor();
  await press(page, 'Escape');
  await soon(focused).toEqual(['TASK-2']);
});

test('search, filters and the board are kept in the address', async () => {
  const { page } = await visit({ ...FILES, ...TWO_BOARDS });
  await page.getByRole('searchbox').pressSequentially('the ');
  await soon(() => shownIds(page)).toEqual(['TASK-1', 'TASK-2']);
  await page.getByRole('button', { name: 'Filter', exact: true }).click();
  await page.getByRole('option', { name: 'Assignee' }).click();
  await page.getByRole('option', { name: 'sam' }).click();
  expect(new URL(page.url()).search).toBe('?text=the+&where=assignee%3Dsam');
  await page.reload();
  await soon(() => shownIds(page)).toEqual(['TASK-1']);
  await page.goBack();
  await soon(() => shownIds(page)).toEqual(['TASK-1', 'TASK-2']);

  await page.goto(new URL('/?assignee=sam', page.url()).href);
  await soon(() => shownIds(page)).toEqual(['TASK-1']);

  await page.getByLabel('Board', { exact: true }).selectOption('research');
  await card(page, 'H1.1').waitFor();
  expect(new URL(page.url()).search).toBe('?board=research');
});

test('the page follows an editor, another program and git pull', async () => {
  const remote = makeRemote({ ...configFile(), ...FILES });
  const { page, folder } = await visit(makeClone(remote));
  await card(page, 'TASK-1', 'Backlog').waitFor();

  writeFiles(folder, itemFile('TASK-1', { status: 'ready' }));
  await card(page, 'TASK-1', 'Ready').waitFor();
  rmSync(join(folder, 'kanban-work/TASK-3.md'));
  await card(page, 'TASK-3').waitFor({ state: 'detached' });

  await (await KanbanService.open(folder)).createItem({ type: 'bug', title: 'In a new folder' });
  await card(page, 'BUG-001').waitFor();

  const colleague = makeClone(remote, 'sam');
  writeFiles(colleague, itemFile('TASK-2', { status: 'done' }));
  commitAll(colleague, 'Finish');
  git(colleague, 'push', '--quiet');
  git(folder, 'pull', '--quiet', '--ff-only');
  await card(page, 'TASK-2', 'Done').waitFor();
});

test('a broken file or config is reported, and the page recovers when it is mended', async () => {
  const { page, folder } = await visit(FILES);
  await card(page, 'TASK-1').waitFor();
  writeFiles(folder, { 'kanban-work/TASK-2.md': '---\nid: [\n---\n' });
  await page.getByText('1 warning').waitFor();
  writeFiles(folder, { '.kanban/config.yaml': 'kanban: [' });
  await page.getByRole('alert').getByText('config.yaml').waitFor();
  writeFiles(folder, configFile());
  await page.getByRole('alert').waitFor({ state: 'detached' });
});

test('a read-only board offers no way to change it', async () => {
  const { page } = await visit(itemFile('TASK-1', {}, '- [ ] One'), {
    path: '/?item=TASK-1',
    server: { readOnly: true },
  });
  await page.getByRole('checkbox').waitFor();
  await lift(page, 'TASK-1', 'Ready');
  const controls = page.locator(
    '.ghost, [aria-label="New item"], .panel :is(input, select, textarea, .button):enabled',
  );
  expect(await controls.count()).toBe(0);
});

test('with 10,000 items the page holds only the cards in view, wherever it is scrolled', async () => {
  const folder = makeFolder(configFile());
  for (let number = 1; number <= 10_000; number++) {
    writeFiles(folder, itemFile(`TASK-${number}`, { status: number > 8000 ? 'done' : 'backlog' }));
  }
  const { page } = await visit(folder);
  await page.getByText('10,000 items').waitFor();
  for (const number of [1, 150, 4000, 8000]) {
    await page
      .locator('.cards')
      .first()
      .evaluate((list, part) => list.scrollTo(0, list.scrollHeight * part), (number - 1) / 8000);
    const { y } = await card(page, `TASK-${number}`).boundingBox();
    expect([y > 100, y < 800]).toEqual([true, true]);
    expect(await page.locator('.card').count()).toBeLessThan(40);
  }
  await card(page, 'TASK-8000').focus();
  await press(page, 'Home');
  await soon(() => page.locator('.card:focus .id').allTextContents()).toEqual(['TASK-1']);
});

test('on a touch screen a tap opens a card, and its status control moves it', async () => {
  const context = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } };
  const { page, folder } = await visit(FILES, { context });
  await card(page, 'TASK-1').tap();
  await page.getByLabel('Status', { exact: true }).selectOption('Ready');
  await soon(() => statusOf(folder, 'TASK-1')).toBe('ready');
  await page.getByRole('button', { name: 'Close' }).tap();
  await card(page, 'TASK-1', 'Ready').waitFor();
});
