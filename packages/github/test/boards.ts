import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { git, makeFolder, readText } from '@yurtle-kanban/testing';
import { expect } from 'vitest';
import { run, yk, ykJson } from '../../../apps/cli/test/run.ts';
import { FakeGitHub } from './fake-github.ts';

export function envFor(url: string): Record<string, string> {
  return { GITHUB_API_URL: url, GH_TOKEN: 'test-token', GH_ENTERPRISE_TOKEN: '', NO_PROXY: '127.0.0.1' };
}

/** The command line in one clone, with the API at this address. */
export function clientIn(root: string, url: string) {
  const github = (...args: string[]) => run(root, ['github', ...args], { env: envFor(url) });
  const sync = async (...flags: string[]) => JSON.parse((await github('sync', '--json', ...flags)).stdout);
  return {
    root,
    github,
    sync,
    yk: (...args: string[]) => yk(root, ...args),
    show: (id: string) => ykJson(root, 'show', id),
    list: () => ykJson(root, 'list'),
    /** Another sync has nothing to do, and writes nothing on either side. */
    async expectSettled(writes: () => unknown) {
      const state = async () => [contentsOf(root), await writes()];
      const before = await state();
      expect(await sync()).toMatchObject({ success: true, pulled: [], pushed: [] });
      expect(await state()).toEqual(before);
    },
  };
}

/** All that a sync could have written in a clone or a folder. */
export function contentsOf(root: string): string[] {
  if (existsSync(join(root, '.git'))) return [git(root, 'for-each-ref'), git(root, 'status', '--porcelain')];
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.map(({ parentPath, name }) => readText(root, relative(root, join(parentPath, name))));
}

/** By default without git, which takes most of a test's time. */
export async function boardAt(url: string, root = makeFolder()) {
  const board = clientIn(root, url);
  await board.yk('init');
  await board.github('link', 'acme/app', '--people', 'sam=sam-gh');
  return board;
}

export async function linkedBoard() {
  const hub = await FakeGitHub.start();
  const board = await boardAt(hub.url);
  return { ...board, hub, settled: () => board.expectSettled(() => hub.writes) };
}
