import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { makeClone, makeRemote } from '@yurtle-kanban/testing';
import { onTestFinished } from 'vitest';
import { soon, visit } from './browser.ts';

/** Opens Ann's clone of a board on its own branch, made from a plan. Bob has another clone. */
export async function visitTeam(plan: object[], options?: Parameters<typeof visit>[1]) {
  const remote = makeRemote({ 'code.js': '' });
  const folder = makeClone(remote, 'ann');
  await (await KanbanService.open(folder)).run('init.team', {});
  await (await KanbanService.open(folder, { onWarning() {} })).run('apply', { plan });
  const bob = await KanbanService.open(makeClone(remote, 'bob'), { onWarning() {} });
  const visited = await visit(folder, options);

  /** What the team has, once the page has no write left to send. */
  const listed = async (input: object) => {
    await soon(() => visited.page.locator('.connection').textContent()).toBe('Live');
    await bob.run('sync', {});
    return (await bob.run('list', input)).answer.items;
  };

  /** Keeps the next push waiting at the remote. Later ones pass. */
  const holdPush = () => {
    const [hook, wanted, held] = ['hooks/pre-receive', 'wanted', 'held'].map((name) => join(remote, name));
    const script = '#!/bin/sh\nmv wanted held 2>/dev/null || exit 0\nwhile [ -e held ]; do sleep 0.05; done\n';
    writeFileSync(hook, script);
    chmodSync(hook, 0o755);
    writeFileSync(wanted, '');
    const release = () => rmSync(held, { force: true });
    onTestFinished(release);
    return { reached: () => soon(() => existsSync(held)).toBe(true), release };
  };
  return { ...visited, bob, listed, holdPush, ids: async (input: object) => (await listed(input)).map(({ id }) => id) };
}

/** Types into the open menu and takes its first option. */
export async function choose(page, ...texts: string[]) {
  for (const text of texts) {
    await page.getByLabel('Type to choose').fill(text);
    await page.keyboard.press('Enter');
    await soon(() => page.locator('.menu[aria-busy="true"]').count()).toBe(0);
  }
}

export async function press(page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}
