import { KanbanService } from '@yurtle-kanban/core';
import { itemFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { card, soon, useBrowser, visit } from './browser.ts';

useBrowser();

test('a person signs in with a key, acts in its name, and is out when it is revoked', async () => {
  const { page, folder } = await visit(itemFile('TASK-1'), { path: '/?item=TASK-1', server: { auth: true } });
  const owner = await KanbanService.open(folder);
  const signIn = async (token: string) => {
    await page.getByLabel('Token').fill(token);
    await page.keyboard.press('Enter');
  };
  const tokenOf = async (name, scope) => (await owner.run('keys.create', { name, scope })).answer.token;

  await signIn('yk_wrong');
  await page.getByRole('alert').getByText('That key is not known here').waitFor();
  await signIn(await tokenOf('reader', 'read'));
  await card(page, 'TASK-1').waitFor();
  await page.getByRole('button', { name: 'Signed in as reader' }).click();
  await page.getByText('This key can look, and change nothing.').waitFor();
  expect(await page.getByRole('link', { name: 'New item' }).count()).toBe(0);
  expect(await page.evaluate(() => [document.cookie, localStorage.length])).toEqual(['', 0]);
  await page.getByRole('button', { name: 'Sign out' }).click();

  await page.getByLabel('Token').waitFor();
  await signIn(await tokenOf('sam', 'write'));
  await page.getByRole('textbox', { name: /comment/i }).fill('From a browser');
  await page.keyboard.press('Control+Enter');
  await soon(async () => (await owner.getItem('TASK-1')).comments).toMatchObject([{ author: 'sam' }]);
  expect(await page.getByTitle('Add a column').count()).toBe(0);

  await owner.run('keys.revoke', { name: 'sam' });
  await page.getByRole('heading', { name: 'Sign in to the board' }).waitFor();
  expect(await page.getByText('Title of TASK-1').count()).toBe(0);
  const { entries } = (await owner.run('audit', { action: 'sign-in' })).answer;
  expect(entries.map(({ key, kind, action }) => `${key} ${kind} ${action}`)).toEqual([
    'null refusal sign-in',
    'reader sign-in sign-in',
    'reader sign-in sign-out',
    'sam sign-in sign-in',
  ]);
});
