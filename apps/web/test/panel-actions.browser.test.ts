import { itemFile, readText } from '@yurtle-kanban/testing';
import { test } from 'vitest';
import { soon, useBrowser, visit } from './browser.ts';

useBrowser();

test('comments, criteria, subtasks and closing are handled in the panel', async () => {
  const { page, folder } = await visit({ ...itemFile('TASK-1'), ...itemFile('TASK-2') }, { path: '/?item=TASK-1' });
  const file = () => readText(folder, 'kanban-work/TASK-1.md');
  const panel = page.getByRole('complementary');
  const press = (name) => panel.getByRole('button', { name, exact: true }).click();
  const add = async (name, typed) => {
    await panel.getByLabel(name).fill(typed);
    await page.keyboard.press('Enter');
  };
  const act = async (name, typed) => {
    await press('More actions');
    await page.getByRole('option', { name }).click();
    if (!typed) return;
    await page.getByPlaceholder('Type, then press Enter').fill(typed);
    await page.keyboard.press('Enter');
  };

  await panel.getByLabel('Add a comment').fill('Pumping');
  await press('Comment');
  await press('Reword');
  await panel.getByLabel('Text of the comment').fill('Pumped dry');
  await press('Save');
  await soon(file).toContain('Pumped dry');
  await press('Delete');
  await soon(file).not.toContain('Pumped dry');

  await add('Add a criterion', 'Floats');
  await panel.getByRole('checkbox', { name: 'Floats' }).waitFor();
  await act('Reword criterion 1', 'Sails');
  await panel.getByRole('checkbox', { name: 'Sails' }).waitFor();
  await act('Remove criterion 1');
  await soon(file).not.toContain('Sails');

  await act('Close as a duplicate', 'TASK-2');
  await panel.locator('.tag', { hasText: 'Duplicate' }).waitFor();
  await act('Reopen');
  await soon(file).not.toContain('resolution: duplicate');
  await add('Add a subtask', 'Patch the hull');
  await panel.getByRole('link', { name: 'Patch the hull' }).waitFor();
});
