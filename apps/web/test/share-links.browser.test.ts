import { itemFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { filesHolding, person } from '../../cli/test/secrets/people.ts';
import { useBrowser, visit } from './browser.ts';

useBrowser();

test('a browser without a key opens an item, and decrypts a secret with the key in the fragment', async () => {
  const { page, folder } = await visit(itemFile('TASK-001', {}, 'Some **bold** words'), { server: { auth: true } });
  const ann = await person(folder, 'ann');
  const share = async (args, stdin?) => (await ann.must(['share', 'create', ...args], stdin)).stdout.trim();
  const open = () => page.getByRole('button', { name: 'Open' }).click();

  // As from a chat program's page, which is another site.
  const itemLink = await share(['TASK-001']);
  await page.goto(`data:text/html,<a href="${itemLink}">Follow</a>`);
  await page.getByRole('link').click();
  await open();
  await page.getByRole('heading', { name: 'Title of TASK-001' }).waitFor();
  expect(await page.locator('strong').textContent()).toBe('bold');

  const value = '<b>plum</b> ünd\njam';
  await ann.set('TOKEN', value);
  const link = await share(['--secret', 'TOKEN', '--passphrase'], 'sesame');
  const sent = [];
  page.on('request', (request) => sent.push(request.url().split('#')[0], request.postData(), request.headers()));
  const attempt = async (address, passphrase) => {
    await page.goto(address);
    await page.getByLabel('Passphrase').fill(passphrase);
    await open();
  };
  await attempt(link.slice(0, -3), 'sesame');
  await page.getByText('The end of this link is missing').waitFor();
  await attempt(link, 'barley');
  await page.getByText('That is not the passphrase').waitFor();
  await attempt(link, 'sesame');
  expect(await page.locator('pre').textContent()).toBe(value);

  expect(JSON.stringify(sent)).not.toContain('AGE-SECRET-KEY');
  expect(filesHolding(`${folder}/.git`, 'BEGIN AGE').filter((path) => path.includes('links'))).toEqual([]);
  await page.reload();
  await page.getByText('This link does not work any more').waitFor();
});
