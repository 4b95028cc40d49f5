import { git, makeRepository } from '@yurtle-kanban/testing';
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
      const state = async () => [git(root, 'for-each-ref'), git(root, 'status', '--porcelain'), await writes()];
      const before = await state();
      expect(await sync()).toMatchObject({ success: true, pulled: [], pushed: [] });
      expect(await state()).toEqual(before);
    },
  };
}

export async function boardAt(url: string) {
  const board = clientIn(makeRepository(), url);
  await board.yk('init');
  await board.github('link', 'acme/app', '--people', 'sam=sam-gh');
  return board;
}

export async function linkedBoard() {
  const hub = await FakeGitHub.start();
  const board = await boardAt(hub.url);
  return { ...board, hub, settled: () => board.expectSettled(() => hub.writes) };
}
