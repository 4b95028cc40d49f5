import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { git, makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { gitUserName } from '../src/cache/user-name.ts';
import { findProject } from '../src/project.ts';

afterEach(() => vi.unstubAllEnvs());

const named = (name: string) => `[user]\n\tname = ${name}\n`;

function setUp() {
  const [root, home] = [makeRepository({ 'a.txt': '' }), makeFolder({ '.gitconfig': named('ana') })];
  git(root, 'config', '--remove-section', 'user');
  vi.stubEnv('HOME', home);
  for (const name of ['GIT_CONFIG_GLOBAL', 'XDG_CONFIG_HOME']) vi.stubEnv(name, undefined);
  const ask = () => gitUserName(findProject(root, process.env));
  // Until the files' times can be trusted, so that the answer is kept.
  const settle = () => sleep(60).then(ask);
  return { root, home, ask, settle };
}

test("a kept name needs no git, and follows each of git's settings", async () => {
  const { root, home, ask, settle } = setUp();
  expect(await settle()).toBe('ana');
  const path = process.env.PATH;
  vi.stubEnv('PATH', '');
  expect(await ask()).toBe('ana');
  vi.stubEnv('PATH', path);

  const other = makeFolder({ config: named('cyd') });
  const changes = {
    bob: () => writeFiles(home, { '.gitconfig': named('bob') }),
    cyd: () => vi.stubEnv('GIT_CONFIG_GLOBAL', join(other, 'config')),
    dee: () => git(root, 'config', 'user.name', 'dee'),
    eve: () => vi.stubEnv('GIT_CONFIG_PARAMETERS', "'user.name=eve'"),
  };
  for (const [name, change] of Object.entries(changes)) {
    change();
    expect([await ask(), await settle()]).toEqual([name, name]);
  }
});

test('a name is not kept when an included file can change it', async () => {
  const { home, ask, settle } = setUp();
  writeFiles(home, { '.gitconfig': `${named('ana')}[include]\n\tpath = work\n` });
  expect(await settle()).toBe('ana');
  writeFiles(home, { work: named('bob') });
  expect(await ask()).toBe('bob');
});
