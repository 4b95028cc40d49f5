import { existsSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  makeRepository,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { describe, expect, test, vi } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { installHook, loseNextRace, makeTeam, ready } from './setup.ts';

const comment = (folder, text = 'Hello') => run(folder, ['comment', 'TASK-001', text, '--push']);
const stateOf = (folder) =>
  ['rev-parse HEAD', 'status --porcelain', 'stash list', 'diff --cached'].map((line) =>
    git(folder, ...line.split(' ')),
  );

describe('a pushed write lands', () => {
  test('and fast-forwards a clone that is behind, on a default branch named master', async () => {
    const { ann, bob, remote, subjects } = makeTeam({}, 'master');
    await comment(ann);
    expect(await yk(bob, 'create', 'task', 'New', '--push')).toMatch(/^Created and pushed TASK-002: New\n/);
    expect(subjects()).toEqual(['Create TASK-002: New', 'Add comment to TASK-001']);
    expect(stateOf(bob)).toEqual([git(remote, 'rev-parse', 'master'), '', '', '']);
  });

  test('from a shallow clone', async () => {
    const { ann, remote, subjects } = makeTeam();
    await comment(ann);
    const shallow = makeClone(remote, 'sam', '--depth=1');
    await comment(ann);
    expect((await comment(shallow)).code).toBe(0);
    expect(subjects()).toHaveLength(3);
  });

  test.each([['--detach'], ['--create=feature']])(
    'after git switch %s, and leaves the checkout alone',
    async (flag) => {
      const { ann, onOrigin } = makeTeam();
      git(ann, 'switch', flag);
      const before = stateOf(ann);
      expect(await comment(ann)).toMatchObject({ code: 0, stderr: expect.stringContaining('git pull origin main') });
      expect(onOrigin('TASK-001')).toContain('Hello');
      expect(stateOf(ann)).toEqual(before);
    },
  );

  test('from a linked worktree', async () => {
    const { ann, onOrigin } = makeTeam();
    const linked = join(makeFolder(), 'linked');
    git(ann, 'worktree', 'add', linked);
    await comment(linked);
    expect(onOrigin('TASK-001')).toContain('Hello');
  });

  test('without touching or publishing the index, the stash or local commits', async () => {
    const { ann, remote } = makeTeam();
    writeFiles(ann, { 'secret.txt': 'committed' });
    commitAll(ann, 'Private work');
    writeFiles(ann, { 'secret.txt': 'stashed' });
    git(ann, 'stash');
    writeFiles(ann, { 'staged.txt': 'staged' });
    git(ann, 'add', 'staged.txt');
    const before = stateOf(ann);
    expect(await comment(ann)).toMatchObject({ code: 0, stderr: expect.stringContaining('git pull --rebase') });
    expect(stateOf(ann)).toEqual(before);
    expect(git(remote, 'ls-tree', '--name-only', 'main')).toBe('.kanban\nkanban-work');
  });

  test('on a board in a subfolder, reached through a symbolic link', async () => {
    const files = Object.entries({ ...configFile(), ...ready('TASK-001') }).map(([path, text]) => [
      `plän/${path}`,
      text,
    ]);
    const remote = makeRemote(Object.fromEntries(files));
    const link = join(makeFolder(), 'link');
    symlinkSync(join(makeClone(remote), 'plän'), link);
    await yk(link, 'create', 'task', 'New', '--push');
    expect(git(remote, 'show', 'main:plän/kanban-work/tasks/TASK-002-New.md')).toContain('id: TASK-002');
  });

  test('in the file behind a linked folder of the board', async () => {
    const { ann, remote } = makeTeam({ 'elsewhere/TASK-009.md': Object.values(ready('TASK-009'))[0] });
    symlinkSync('../elsewhere', join(ann, 'kanban-work/linked'));
    symlinkSync('.', join(ann, 'kanban-work/loop'));
    commitAll(ann, 'Link');
    git(ann, 'push');
    await yk(ann, 'claim', 'TASK-009');
    expect(git(remote, 'show', 'main:elsewhere/TASK-009.md')).toContain('assignee: ann');
  });

  test('with the line ends that the file has', async () => {
    const path = 'kanban-work/TASK-001.md';
    const { ann } = makeTeam({ [path]: ready('TASK-001')[path].replaceAll('\n', '\r\n') });
    await yk(ann, 'claim', 'TASK-001', '--lease', '1h');
    expect(readText(ann, path)).toMatch(/in_progress\r\n/);
    expect(readText(ann, path)).not.toMatch(/[^\r]\n/);
  });

  test('after a lost race, with both edits and one event', async () => {
    const { ann, bob, onOrigin } = makeTeam();
    await yk(bob, 'comment', 'TASK-001', 'From Bob');
    loseNextRace(ann, bob);
    const service = await KanbanService.open(ann);
    const events = [];
    service.on('*', ({ type }) => events.push(type));
    await service.addComment('TASK-001', 'From Ann', { push: true });
    expect(onOrigin('TASK-001')).toMatch(/From Bob.*From Ann/s);
    expect(events).toEqual(['item.commented']);
  });
});

describe('with nothing to push to', () => {
  test('there is a local commit, and the answer says so', async () => {
    const folder = makeRepository(configFile());
    const { code, stdout, stderr } = await run(folder, ['create', 'task', 'New', '--push']);
    expect([code, stderr]).toEqual([0, 'Committed locally: there is no remote named origin\n']);
    expect(stdout).not.toMatch(/pushed/i);
    expect([git(folder, 'log', '-1', '--format=%s'), git(folder, 'status', '--porcelain')]).toEqual([
      'Create TASK-001: New',
      '',
    ]);
  });

  test('an empty remote gets its first commit from a clone that has none', async () => {
    const remote = makeRemote();
    const clone = makeClone(remote);
    writeFiles(clone, configFile());
    expect((await ykJson(clone, 'create', 'task', 'New', '--push')).recorded).toBe('pushed');
    expect(git(remote, 'rev-parse', 'main')).toBe(git(clone, 'rev-parse', 'HEAD'));
  });

  test('an empty remote is not given the local history, nor a rival one', async () => {
    const [remote, folder] = [makeRemote(), makeRepository(configFile())];
    git(folder, 'remote', 'add', 'origin', remote);
    const answer = await ykJson(folder, 'create', 'task', 'New', '--push');
    expect(answer).toMatchObject({ recorded: 'committed', note: expect.stringContaining('git push -u origin main') });
    expect(git(remote, 'for-each-ref')).toBe('');
  });

  test('a board outside the repository is edited with a warning', async () => {
    const outside = makeFolder(ready('TASK-001'));
    const { ann, subjects } = makeTeam({
      '.kanban/config.yaml': `kanban:\n  paths:\n    root: ${outside}/kanban-work/\n`,
    });
    expect(await comment(ann)).toMatchObject({ code: 0, stderr: expect.stringContaining('outside the repository') });
    expect([readText(outside, 'kanban-work/TASK-001.md').includes('Hello'), subjects()]).toEqual([true, []]);
  });
});

describe('a pushed write is refused', () => {
  test('offline, with 4, or 1 for a new ID, and changes nothing', async () => {
    const { ann, goOffline } = makeTeam();
    const before = stateOf(ann);
    goOffline();
    const codes = [];
    for (const line of [
      'claim TASK-001',
      'move TASK-001 blocked --push',
      'sync',
      'create task New --push',
      'next-id TASK',
    ]) {
      codes.push((await run(ann, line.split(' '))).code);
    }
    expect(codes).toEqual([4, 4, 4, 1, 1]);
    expect(stateOf(ann)).toEqual(before);
  });

  test('by a server hook, with 6 and a pointer to sync.id_branch', async () => {
    const { ann, remote } = makeTeam();
    installHook(remote, 'pre-receive', 'echo "main is protected"; exit 1');
    expect(await comment(ann)).toMatchObject({
      code: 6,
      stderr: expect.stringMatching(/main is protected.*sync\.id_branch/s),
    });
  });

  test('by the pre-commit hook, with 1 and its output', async () => {
    const { ann, subjects } = makeTeam();
    installHook(join(ann, '.git'), 'pre-commit', 'echo "lint failed"; exit 1');
    expect(await comment(ann)).toMatchObject({ code: 1, stderr: expect.stringContaining('lint failed') });
    expect(subjects()).toEqual([]);
  });

  test("by origin's config and WIP count, whatever the local ones say", async () => {
    const limited = configFile('software', '  wip_limits:\n    in_progress: 1\n');
    const { ann } = makeTeam({ ...limited, ...itemFile('TASK-002', { status: 'in_progress' }) });
    writeFiles(ann, { ...configFile(), ...itemFile('TASK-002', { status: 'done' }) });
    expect(await run(ann, ['claim', 'TASK-001'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('WIP limit'),
    });
  });

  test('for an item that only this clone has, with the way out', async () => {
    const { ann } = makeTeam();
    await yk(ann, 'create', 'task', 'Mine');
    expect(await run(ann, ['claim', 'TASK-002'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('push it first'),
    });
  });

  test('together with --no-commit', async () => {
    expect((await run(makeTeam().ann, ['rank', 'TASK-001', '1', '--push', '--no-commit'])).code).toBe(1);
  });

  test('where origin has a file in place of the settings folder', async () => {
    const clone = makeClone(makeRemote({ '.kanban': 'a file' }));
    const refusal = { code: 1, stderr: expect.stringContaining('.kanban is a file') };
    expect(await run(clone, ['next-id', 'TASK'])).toMatchObject(refusal);
    expect(await run(clone, ['control', 'halt', '--reason', 'x'])).toMatchObject(refusal);
  });
});

test('a local write goes through while a pushed one waits for its next try', async () => {
  const { ann, bob } = makeTeam();
  // Origin moves on before every try, until the local write is done.
  const rival = `git -C "${bob}" commit --quiet --allow-empty --message Rival; git -C "${bob}" push --quiet`;
  const script = `[ -f .git/done ] && exit; touch .git/tried; unset GIT_INDEX_FILE; ${rival}`;
  installHook(join(ann, '.git'), 'pre-commit', script);
  const pushing = comment(ann);
  await expect.poll(() => existsSync(join(ann, '.git/tried')), { timeout: 60_000 }).toBe(true);
  await yk(ann, 'create', 'task', 'Meanwhile');
  writeFiles(ann, { '.git/done': '' });
  expect((await pushing).code).toBe(0);
});

test('sync.push pushes every write to sync.branch, unless a flag says otherwise', async () => {
  const { ann, subjects } = makeTeam(configFile('software', '  sync:\n    push: true\n    branch: board\n'));
  expect((await run(ann, ['rank', 'TASK-001', '1'])).stderr).toContain('git push origin HEAD:refs/heads/board');
  git(ann, 'push', 'origin', 'HEAD:refs/heads/board');
  await yk(ann, 'rank', 'TASK-001', '1');
  await yk(ann, 'rank', 'TASK-001', '2', '--no-push');
  await yk(ann, 'rank', 'TASK-001', '3', '--no-commit');
  expect([subjects('board'), subjects('main')]).toEqual([['Rank TASK-001 as #1'], []]);
});

test('on a feature branch, an item that only origin has can be shown and edited', async () => {
  const { ann } = makeTeam();
  git(ann, 'switch', '--create', 'feature');
  await yk(ann, 'create', 'task', 'Remote', '--push');
  expect(existsSync(join(ann, 'kanban-work/tasks'))).toBe(false);
  expect((await run(ann, ['move', 'TASK-002', 'ready'])).stderr).toContain('Add --push');
  await yk(ann, 'move', 'TASK-002', 'ready', '--push');
  expect(await ykJson(ann, 'show', 'task-2')).toMatchObject({ title: 'Remote', status: 'ready' });

  git(ann, 'rm', 'kanban-work/TASK-001.md');
  expect((await run(ann, ['show', 'TASK-001'])).code).toBe(1);
});

test("a refusal says where the remote's item or config is the cause", async () => {
  const { ann, bob } = makeTeam();
  const said = async (...args) => (await run(ann, args)).stderr;
  writeFiles(bob, { ...itemFile('TASK-001', { status: 'done' }), ...itemFile('TASK-002') });
  commitAll(bob, 'Change the board');
  git(bob, 'push');
  git(ann, 'switch', '--create', 'feature');
  expect(await said('move', 'TASK-001', 'in_progress', '--push')).toContain("Origin's copy of TASK-001 decides this");
  expect(await said('move', 'TASK-002', 'ready')).toContain('It is on origin, but not in this checkout. Add --push');
  expect(await said('show', 'TASK-002')).toContain('TASK-002 is on origin, but not in this checkout yet');
  await yk(ann, 'column', 'add', 'qa', '--after', 'review');
  expect(await said('create', 'task', 'New', '--status', 'qa', '--push')).toContain(
    'The config on origin decides this, and your changes to .kanban/config.yaml are not pushed yet',
  );
});

test('what git ignores or cannot hold is saved here, and the answer says so', async () => {
  const { ann, subjects } = makeTeam({ '.gitignore': 'kanban-work/bugs/\n' });
  const create = async (options) =>
    (await KanbanService.open(ann, { onWarning() {} })).createItem({ type: 'bug', title: 'Mine' }, options);
  expect(await create({ push: true, isPushImplied: true })).toMatchObject({
    note: 'Saved locally: git ignores kanban-work/bugs/BUG-001-Mine.md, so it is not pushed',
  });
  const outside = makeFolder();
  writeFiles(ann, {
    '.kanban/config.yaml': `version: "2.0"\nboards:\n  - { name: mine, preset: software, path: ../${basename(outside)}/ }\n`,
  });
  const { note, item } = await create({ push: true });
  expect(note).toBe('Saved locally: the board is outside the repository');
  expect([readText(ann, item.path), subjects()]).toEqual([expect.stringContaining('Mine'), []]);
});

test('the listing of a fetched commit is made once, and a later fetch still counts', async () => {
  // Only a listing of many folders takes a git process, which the trace can show.
  const folders = Array.from({ length: 70 }, (_, n) => [`kanban-work/${n}/.gitkeep`, String(n)]);
  const { ann, bob } = makeTeam(Object.fromEntries(folders));
  const arrive = (id) => {
    writeFiles(bob, itemFile(id));
    commitAll(bob, 'Add an item');
    git(bob, 'push');
    git(ann, 'fetch');
  };
  const create = async () => {
    const trace = join(makeFolder({ trace: '' }), 'trace');
    vi.stubEnv('GIT_TRACE', trace);
    const { item } = await ykJson(ann, 'create', 'task', 'New', '--no-commit').finally(() => vi.unstubAllEnvs());
    return [item.id, readText(trace, '').includes('ls-tree')];
  };
  arrive('TASK-005');
  expect([await create(), await create()]).toEqual([
    ['TASK-006', true],
    ['TASK-007', false],
  ]);
  arrive('TASK-020');
  expect(await create()).toEqual(['TASK-021', true]);
});
