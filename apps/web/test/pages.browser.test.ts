import { KanbanService } from '@yurtle-kanban/core';
import { itemFile, makeRepository } from '@yurtle-kanban/testing';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { soon, useBrowser, visit } from './browser.ts';
import { TWO_BOARDS } from './serve.ts';

useBrowser();

const DAY = 86_400_000;

/** Its one finished item took two days. */
async function makeBoard() {
  const folder = makeRepository({
    ...TWO_BOARDS,
    ...itemFile(
      'TASK-1',
      { title: 'Paint the hull', tags: '[deck]' },
      'See [the plan](plan.md).\n\n- [ ] Dry\n\n```\ncode\n```',
    ),
    ...itemFile('TASK-2', { title: 'Launch', depends_on: '[TASK-1]', priority: 'critical', assignee: 'sam' }),
    ...itemFile('BUG-1', { type: 'bug', title: 'The hull leaks', depends_on: '[TASK-2, BUG-1]' }, 'Under the hull.'),
    ...itemFile('TASK-3', { assignee: 'kim' }),
  });
  const now = Date.now();
  const daysAgo = (days) => KanbanService.open(folder, { clock: () => new Date(now - days * DAY), onWarning() {} });
  await (await daysAgo(5)).moveItem('TASK-3', 'in_progress');
  await (await daysAgo(3)).moveItem('TASK-3', 'done');
  await (await daysAgo(2)).moveItem('TASK-1', 'in_progress');
  await (await daysAgo(1)).addComment('TASK-1', 'Half way');
  return folder;
}

test('the query page answers plain language, then the same as SPARQL, and points at a syntax error', async () => {
  const { page } = await visit(await makeBoard(), { path: '/query' });
  await page.getByLabel('Question').fill('open bugs');
  await page.keyboard.press('Enter');
  await soon(() => page.locator('.row .id').allTextContents()).toEqual(['BUG-1']);

  await page.getByRole('link', { name: 'Open as SPARQL' }).click();
  await page.getByRole('table').getByRole('link', { name: 'BUG-1' }).first().click();
  await page.getByRole('heading', { name: 'The hull leaks' }).waitFor();

  await page.getByLabel('SPARQL query').fill('SELECT * WHERE {\n  ?a ?b }');
  await page.keyboard.press('Control+Enter');
  expect(await page.getByRole('alert').textContent()).toContain('line 2');
});

test('the query page shows groups, and the words that it could not read', async () => {
  const { page } = await visit(await makeBoard(), { path: '/query?q=how many flaky bugs per type' });
  await soon(() => page.locator('.results td').allTextContents()).toEqual(['bug', '1']);
  expect(await page.getByRole('alert').textContent()).toMatch(/Not understood.*: flaky$/);
  expect(await page.getByRole('link', { name: 'Open as SPARQL' }).count()).toBe(0);
});

test('the graph puts an item to the right of what it waits for', async () => {
  const { page } = await visit(await makeBoard(), { path: '/graph' });
  await soon(() => page.locator('.edge').count()).toBe(3);
  const leftOf = async (name) => (await page.getByRole('link', { name }).boundingBox()).x;
  expect(await leftOf('Paint the hull')).toBeLessThan(await leftOf('Launch'));
  expect(await leftOf('Launch')).toBeLessThan(await leftOf('The hull leaks'));

  await page.getByLabel('Board', { exact: true }).selectOption('research');
  await soon(() => page.locator('.group .id').allTextContents()).toEqual(['H1.1', 'EXPR-1']);
});

test('the flow page draws the history', async () => {
  const { page } = await visit(await makeBoard(), { path: '/flow' });
  expect(await page.locator('a:has(.dot) title').textContent()).toBe('TASK-3: Title of TASK-3 (2 days)');
  expect(await page.locator('.legend li').allTextContents()).toEqual(['Today', 'Backlog 2', 'In Progress 1', 'Done 1']);
  expect((await page.locator('.bar').allTextContents()).filter((text) => text.endsWith(': 1 item'))).toHaveLength(1);
});

const VIEWS = {
  '/': '.card',
  '/?item=TASK-1': '.comment',
  '/?new=1': '.fields',
  '/query?q=hull': '.snippet',
  '/query?sparql=SELECT * { ?item kb:id ?id }': '.results',
  '/graph?board=research': '.group',
  '/flow': '.dot',
};

test.each([
  ['light', 1400],
  ['dark', 1400],
  ['light', 380],
])('axe finds nothing serious on any page, %s and %i wide, and none overflows', async (colorScheme, width) => {
  const { page, address } = await visit(await makeBoard(), {
    context: { colorScheme, viewport: { width, height: 800 } },
  });
  for (const [path, selector] of Object.entries(VIEWS)) {
    await page.goto(address(path));
    await page.locator(selector).first().waitFor();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"], preload: false })');
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect.soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${path} ${id}: ${html}`))).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
  }
});
