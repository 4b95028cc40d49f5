import { git } from '@yurtle-kanban/testing';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { card, soon, useBrowser } from './browser.ts';
import { choose, press, visitTeam } from './team.ts';

useBrowser();

const task = (title, more) => ({ do: 'create', type: 'task', title, ...more });
const PLAN = [
  task('Paint', {
    assignee: 'sam',
    due: '2020-01-02',
    estimate: 3,
    criteria: ['Dry'],
    milestone: '1.0',
    tags: ['deck'],
  }),
  task('Mend', { assignee: 'Sam', milestone: '1.0' }),
  task('Rig', { assignee: 'kim' }),
  task('Launch'),
  { do: 'create', type: 'epic', title: 'Refit', status: 'ready', due: '2020-03-04' },
  { do: 'update', id: 'TASK-001,TASK-003', parent: 'EPIC-001' },
];
const [ONE, TWO, THREE, FOUR] = ['TASK-001', 'TASK-002', 'TASK-003', 'TASK-004'];

const region = (page, name) => page.getByRole('region', { name, exact: true });
const idsIn = (place) => soon(() => place.locator('[data-item] .id').allTextContents());
const button = (page, name) => page.getByRole('button', { name, exact: true });
const commits = (folder) => Number(git(folder, 'rev-list', '--count', 'origin/kanban'));

async function drag(page, id, target, y) {
  await card(page, id).hover();
  await page.mouse.down();
  const box = await target.boundingBox();
  await page.mouse.move(box.x + 80, box.y + (y ?? box.height - 10), { steps: 3 });
  await page.mouse.up();
  await page.locator('.ghost').waitFor({ state: 'detached' });
}

test('a change shows during a slow push, outlasts a live update, and goes back if it is then refused', async () => {
  const { page, bob, folder, holdPush, ids } = await visitTeam(PLAN);
  const push = holdPush();
  await drag(page, ONE, region(page, 'Ready'));
  await push.reached();
  await idsIn(region(page, 'Ready')).toContain(ONE);
  await bob.run('create', { type: 'task', title: 'From Bob' });
  git(folder, 'fetch', '--quiet');
  await card(page, 'TASK-005').waitFor();
  expect(await card(page, ONE, 'Ready').count()).toBe(1);
  push.release();
  expect(await ids({ status: 'ready' })).toContain(ONE);
  await button(page, 'Undo').click();
  await card(page, ONE, 'Backlog').waitFor();
  expect(await ids({ status: 'ready' })).not.toContain(ONE);

  const lost = holdPush();
  await drag(page, TWO, region(page, 'In Progress'));
  await lost.reached();
  expect(await card(page, TWO, 'In Progress').count()).toBe(1);
  await bob.run('control.halt', { reason: 'Freeze' });
  lost.release();
  expect(await page.getByRole('alert').textContent()).toMatch(/TASK-002 was not moved.*Freeze/);
  await card(page, TWO, 'Backlog').waitFor();
});

test('cards are reordered and change lanes by pointer and keyboard, and columns are changed', async () => {
  const { page, bob, ids, listed } = await visitTeam(PLAN);
  const facts = (id) =>
    card(page, id)
      .locator('.fact')
      .evaluateAll((all) => all.map(({ title }) => title));
  await soon(() => facts(ONE)).toEqual(['Late: due Jan 2, 2020', 'Estimate 3', '0 of 1 criteria done']);
  expect(await facts('EPIC-001')).toContain('0 of 2 subtasks done');

  await bob.run('update', { id: THREE, title: 'Rig it' });
  await drag(page, THREE, card(page, ONE), 10);
  await card(page, ONE).focus();
  await press(page, 'Space', 'ArrowDown', 'Space');
  await idsIn(region(page, 'Backlog')).toEqual([THREE, TWO, ONE, FOUR]);
  expect(await ids({ status: 'backlog' })).toEqual([THREE, TWO, ONE, FOUR]);
  await page.getByText('Rig it').waitFor();

  await press(page, 'g');
  await choose(page, 'assignee');
  await soon(() => page.locator('.group-heading strong').allTextContents()).toEqual(['kim', 'Sam', 'No assignee']);
  await drag(page, FOUR, region(page, 'Ready, kim'));
  await card(page, THREE).focus();
  await press(page, 'Space', 'ArrowDown', 'Space');
  expect(
    (await listed({ ids: [THREE, FOUR], sort: 'id' })).map((item) => [item.assignee.toLowerCase(), item.status]),
  ).toEqual([
    ['sam', 'backlog'],
    ['kim', 'ready'],
  ]);

  await press(page, 'g');
  await choose(page, 'none');
  await button(page, 'Options for Review').click();
  await choose(page, 'add', 'Quality check');
  await region(page, 'Quality check').waitFor();
  await listed({});
  await button(page, 'Options for Quality check').click();
  await choose(page, 'rename', 'QA');
  await button(page, 'Options for Backlog').click();
  await choose(page, 'collapse');
  await listed({});
  expect((await bob.getConfig()).boards[0].columns.map(({ name }) => name).slice(3, 5)).toEqual(['Review', 'QA']);
  await page.reload();
  await region(page, 'QA').waitFor();
  expect(await card(page, ONE).count()).toBe(0);
  await button(page, 'Expand Backlog').click();
  await card(page, ONE).waitFor();
});

test('filters become a view that the team shares, and the table sorts, groups and edits', async () => {
  const { page, bob, ids, listed } = await visitTeam(PLAN, { path: '/table' });
  await page.getByText('5 items').waitFor();
  await press(page, 'f');
  await choose(page, 'assignee');
  expect(await page.locator('.option-text').allTextContents()).toEqual(['None', 'kim', 'sam']);
  await choose(page, 'sam', 'none');
  await button(page, 'is not').click();
  await idsIn(page).toEqual([THREE]);
  await button(page, 'is').click();
  await press(page, 'Escape', 'f');
  await choose(page, 'type!=epic');
  await button(page, 'Title').click();
  await idsIn(page).toEqual([FOUR, TWO, ONE]);

  await bob.run('create', { type: 'task', title: 'Anchor' });
  await button(page, 'Views').click();
  await choose(page, 'save', 'Sam: or nobody');
  await idsIn(page).toEqual(['TASK-005', FOUR, TWO, ONE]);
  expect(await ids({ view: 'Sam: or nobody' })).toEqual(['TASK-005', FOUR, TWO, ONE]);

  await button(page, 'Columns').click();
  await choose(page, 'milestone', 'tags');
  await press(page, 'Escape');
  await page.getByTitle(`Milestone of ${FOUR}`).click();
  await choose(page, '2.0');
  await press(page, 'ArrowLeft', 'Enter');
  await choose(page, '5');
  await press(page, 'g');
  await choose(page, 'milestone');
  await soon(() => page.locator('.group-heading').allTextContents()).toEqual([
    '1.02 · estimate 3',
    '2.01 · estimate 5',
    'No milestone1',
  ]);
  expect(await button(page, 'Tags').count()).toBe(0);

  await press(page, 'Control+k');
  await choose(page, 'remove the view');
  await listed({});
  expect((await bob.getConfig()).views).toEqual([]);
});

test('many items are changed in one write, and the palette reaches items and pages', async () => {
  const { page, bob, folder, ids } = await visitTeam(PLAN);
  await card(page, ONE).click({ modifiers: ['Control'] });
  await card(page, THREE).click({ modifiers: ['Shift'] });
  await page.getByText('3 selected').waitFor();
  const before = commits(folder);
  await bob.run('update', { id: TWO, tags: ['sail'] });
  await press(page, 'l');
  await choose(page, 'urgent');
  await press(page, 'Escape');
  await button(page, 'Move').click();
  await choose(page, 'ready');
  expect(await ids({ tags: 'urgent', status: 'ready', sort: 'id' })).toEqual([ONE, TWO, THREE]);
  expect([await ids({ tags: 'sail' }), commits(folder)]).toEqual([[TWO], before + 3]);

  await press(page, 'Escape');
  await card(page, TWO).focus();
  await press(page, 'Shift+ArrowDown', 'Control+k');
  await choose(page, 'archive');
  expect(await ids({ archived: true, sort: 'id' })).toEqual([TWO, THREE]);
  await press(page, 'Control+z');
  await card(page, TWO, 'Ready').waitFor();
  expect(await ids({ archived: true })).toEqual([]);

  await press(page, 'Control+k');
  await choose(page, 'go to timeline');
  await soon(() => page.locator('.timeline-label').allTextContents()).toEqual([
    'RefitLate0 of 2 done · due Mar 4, 2020',
    '1.00 of 2 done',
  ]);
  await press(page, 'Control+k');
  await choose(page, 'launch');
  await page.getByRole('heading', { name: 'Launch' }).waitFor();
});

test('axe finds nothing serious in lanes, the table, the timeline or a menu, and none overflows', async () => {
  const { page, address } = await visitTeam(PLAN);
  const views = [
    ['/?group_by=parent&where=tags!=x', '.card', ['ArrowDown', 'x']],
    ['/table?group_by=assignee', '.items td', ['ArrowDown', 'x']],
    ['/timeline', '.timeline-label', []],
    ['/', '.card', ['Control+k']],
    ['/table', '.items td', ['ArrowDown', 'd']],
  ];
  for (const [path, selector, keys] of views) {
    await page.goto(address(path));
    await page.locator(selector).first().waitFor();
    await press(page, ...keys);
    await page.evaluate(axe.source);
    for (const [colorScheme, width] of [
      ['light', 1400],
      ['dark', 390],
    ]) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.setViewportSize({ width, height: 800 });
      const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"], preload: false })');
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect.soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${path} ${id}: ${html}`))).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
    }
  }
});
