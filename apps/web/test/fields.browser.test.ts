import { configFile, itemFile, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { card, soon, useBrowser, visit } from './browser.ts';

useBrowser();

const CONFIG = configFile(
  'software',
  `  fields:
    severity: { kind: choice, values: [minor, major], types: [bug], required: true }
    platforms: { kind: list, values: [web, ios] }
    billable: { kind: boolean, default: false }
    reviewer: person
    spec: url
`,
);
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('each field has a fitting control, and a value that does not fit survives an edit', async () => {
  const files = {
    ...CONFIG,
    ...itemFile('TASK-1', { defer: 'next sprint' }),
    ...itemFile('EPIC-1', { due: '2031-05-02' }),
  };
  const { page, get, folder } = await visit(files);
  const panel = page.getByRole('complementary');
  await page.getByRole('link', { name: 'New item' }).click();
  await panel.getByLabel('Title').fill('Leak');
  expect(await panel.getByLabel('Severity').count()).toBe(0);
  await panel.getByLabel('Type').selectOption('bug');
  await button(page, 'Create').click();
  expect(await panel.getByRole('alert').textContent()).toContain('severity is required');
  await panel.getByLabel('Severity').selectOption('major');
  await panel.getByLabel('Estimate').fill('2.5');
  await panel.getByLabel('Milestone').fill('epic-1');
  await panel.getByLabel('Reviewer').fill('mira');
  await panel.getByLabel('Spec').fill('https://example.com/spec');
  await panel.getByLabel('ios').check();
  expect(await panel.getByLabel('Due').getAttribute('type')).toBe('date');
  await button(page, 'Create').click();
  await panel.getByText('(from EPIC-1)').waitFor();
  expect(await get('/api/items/BUG-001')).toMatchObject({
    due: '2031-05-02',
    estimate: 2.5,
    fields: { severity: 'major', platforms: ['ios'], billable: false, reviewer: 'mira' },
  });

  await card(page, 'TASK-1').click();
  await panel.getByText('(not a valid date)').waitFor();
  await button(page, 'Edit').click();
  expect(await panel.getByLabel('Defer').inputValue()).toBe('next sprint');
  await panel.getByLabel('Due').fill('2031-01-09');
  await button(page, 'Save').click();
  await soon(() => readText(folder, 'kanban-work/TASK-1.md')).toContain('defer: next sprint\ndue: 2031-01-09\n---');
});
