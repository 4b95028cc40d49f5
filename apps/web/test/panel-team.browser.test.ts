import { git } from '@yurtle-kanban/testing';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { soon, useBrowser } from './browser.ts';
import { choose, press, visitTeam } from './team.ts';

useBrowser();

const PLAN = [
  { do: 'create', type: 'epic', title: 'Refit', description: 'After TASK-001', criteria: ['Dry'], tags: ['deck'] },
  { do: 'create', type: 'task', title: 'Paint', status: 'done' },
];
const EPIC = 'EPIC-001';
const OPEN = { path: `/table?item=${EPIC}` };
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="20"><rect width="9" height="9"/></svg>';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const widths = (page) => soon(() => page.locator('.markdown img').evaluateAll((all) => all.map((i) => i.naturalWidth)));

function give(page, how, name) {
  return page.getByRole('complementary').evaluate(
    (panel, [how, name, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], name));
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      panel.dispatchEvent(how === 'paste' ? new ClipboardEvent(how, init) : new DragEvent(how, init));
    },
    [how, name, PICTURE],
  );
}

test('a picture is pasted, dropped or chosen, while a teammate writes and during an edit', async () => {
  const { page, bob, listed } = await visitTeam(PLAN, OPEN);
  await button(page, 'Attach a file').waitFor();
  await bob.run('comment', { id: EPIC, text: 'Show me' });
  await give(page, 'paste', 'pasted.svg');
  await widths(page).toEqual([900]);

  await button(page, 'Edit').click();
  await page.getByLabel('Description').fill('Typed meanwhile');
  await give(page, 'drop', 'dropped.svg');
  await soon(() => page.getByLabel('Description').inputValue()).toMatch(/^Typed meanwhile\n\n!\[dropped.svg]/);
  await button(page, 'Save').click();
  await page.locator('.markdown').getByAltText('dropped.svg').waitFor();

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Attach a file').press('Enter')]);
  await chooser.setFiles({ name: 'chosen.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(PICTURE) });
  await widths(page).toEqual([900, 900]);
  await button(page, 'Undo').click();
  await widths(page).toEqual([900]);

  await listed({});
  const { description, comments } = (await bob.run('show', { id: EPIC })).answer;
  expect(comments).toHaveLength(1);
  await page.getByLabel('Add a comment').fill(description);
  await press(page, 'Control+Enter');
  await widths(page).toEqual([900, 900]);
});

test('changes by keyboard show during a slow push, and join what a teammate wrote', async () => {
  const { page, bob, holdPush, listed } = await visitTeam(PLAN, OPEN);
  const push = holdPush();
  await page.getByRole('checkbox', { name: 'Dry' }).press('Space');
  await push.reached();
  await bob.run('update', { id: EPIC, addTags: ['hull'], description: 'After TASK-001\n\n- [ ] First\n- [ ] Dry' });
  await button(page, 'Assignee: None').press('Enter');
  await choose(page, 'kim');
  await button(page, 'Assignee: kim').waitFor();
  await button(page, 'Tags: deck').press('Enter');
  await choose(page, 'mast');
  await press(page, 'Escape');
  for (const [name, text] of [
    ['Add a subtask', 'Sand'],
    ['Add a criterion', 'Floats'],
  ]) {
    await page.getByLabel(name).fill(text);
    await press(page, 'Enter');
  }
  await soon(() => page.locator('.panel .waiting').allTextContents()).toEqual(['Floats', 'Sand']);
  expect(await page.getByRole('checkbox', { name: 'Dry' }).isChecked()).toBe(true);
  push.release();

  expect(await listed({ where: [`parent=${EPIC}`] })).toMatchObject([{ title: 'Sand', type: 'task' }]);
  const { assignee, tags, criteria } = (await bob.run('show', { id: EPIC })).answer;
  expect([assignee, tags]).toEqual(['kim', ['deck', 'hull', 'mast']]);
  expect(criteria.map(({ text, checked }) => `${text} ${checked}`)).toEqual([
    'First false',
    'Dry true',
    'Floats false',
  ]);

  await page.getByRole('complementary').getByLabel('Priority', { exact: true }).selectOption('high');
  expect(await listed({ priority: 'high' })).toHaveLength(1);
  await button(page, 'Undo').click();
  await button(page, 'Redo').waitFor();
  expect(await listed({ priority: 'high' })).toEqual([]);

  await page.locator('.markdown').getByRole('link', { name: 'TASK-001' }).press('Enter');
  await button(page, 'Reopen').press('Enter');
  expect(page.url()).toContain('/table?item=TASK-001');
  expect(await listed({ status: 'ready' })).toMatchObject([{ title: 'Paint' }]);
});

test('code that names the item is listed, axe finds nothing serious, and nothing overflows', async () => {
  const { page, folder } = await visitTeam([...PLAN, { do: 'update', id: 'TASK-001', parent: EPIC }], OPEN);
  git(folder, 'commit', '--allow-empty', '-m', `Start on ${EPIC}`);
  git(folder, 'branch', 'epic-001-refit');
  await page.getByRole('button', { name: 'more fields' }).click();
  await give(page, 'drop', 'wide.svg');
  await widths(page).toEqual([900]);
  await page.getByText('epic-001-refit', { exact: true }).waitFor();
  await page.getByText(`Start on ${EPIC}`).waitFor();
  await page.evaluate(axe.source);
  for (const [colorScheme, width] of [
    ['light', 1400],
    ['dark', 390],
  ]) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 1200 });
    const { violations } = await page.evaluate('axe.run(".panel", { resultTypes: ["violations"], preload: false })');
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect.soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect.soft(await page.locator('.panel-body').evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
  }
});
