import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commitAll, configFile, git, makeClone, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { installHook, makeTeam, ready } from './setup.ts';

const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) });
const filesOn = (remote) => git(remote, 'ls-tree', '-r', '--name-only', 'main').split('\n');

describe('the remote', () => {
  test('is the only one, whatever its name, and a claim has one winner', async () => {
    const { remote } = makeTeam();
    const [ann, bob] = ['ann', 'bob'].map((name) => makeClone(remote, name, '--origin=team'));
    git(ann, 'switch', '--create', 'feature');
    expect(await ykJson(ann, 'claim', 'TASK-001')).toMatchObject({
      recorded: 'pushed',
      note: expect.stringContaining('git pull team main'),
    });
    expect(await run(bob, ['claim', 'TASK-001'])).toMatchObject(refusal('ann'));
    await yk(ann, 'control', 'halt', '--reason', 'Stop');
    expect((await run(ann, ['next'])).code).toBe(8);
  });

  test('is never guessed among several, and sync.remote comes before origin', async () => {
    const [{ ann, remote, subjects }, fork] = [makeTeam(), makeTeam()];
    git(ann, 'remote', 'rename', 'origin', 'team');
    git(ann, 'remote', 'add', 'fork', fork.remote);
    expect(await run(ann, ['claim', 'TASK-001'])).toMatchObject(refusal('sync.remote'));
    writeFiles(ann, configFile('software', '  sync:\n    remote: upstream\n'));
    expect(await run(ann, ['claim', 'TASK-001'])).toMatchObject(refusal('no remote named upstream'));
    git(ann, 'remote', 'rename', 'fork', 'origin');
    git(ann, 'remote', 'add', 'upstream', remote);
    await yk(ann, 'claim', 'TASK-001');
    expect([subjects().length, fork.subjects().length]).toEqual([1, 0]);
  });
});

describe('clones that lack something', () => {
  const CODE = { 'src/a.js': 'a', 'src/b.js': 'b' };

  test.each(['blob:none', 'tree:0'])('with --filter=%s, items come at once and code never', async (filter) => {
    const items = Array.from({ length: 12 }, (_, index) => ready(`TASK-0${index + 10}`));
    const { ann, remote } = makeTeam(Object.assign({ ...CODE }, ...items));
    await yk(ann, 'renumber', 'TASK-001', 'TASK-002', '--push');
    git(remote, 'config', 'uploadpack.allowFilter', 'true');
    const clone = makeClone(remote, 'sam', `--filter=${filter}`, '--sparse');
    git(clone, 'sparse-checkout', 'set', '.kanban');
    installHook(join(clone, '.git'), 'pre-commit', 'git write-tree');
    const packs = () => readdirSync(join(clone, '.git/objects/pack')).filter((name) => name.endsWith('.pack')).length;
    const before = packs();
    expect((await ykJson(clone, 'create', 'task', 'New', '--push')).item.id).toBe('TASK-022');
    expect(packs() - before).toBeLessThanOrEqual(2);
    git(clone, 'sparse-checkout', 'add', 'kanban-work');
    expect((await ykJson(clone, 'log', 'TASK-002')).total).toBe(2);
    const lacking = git(clone, 'rev-list', '--objects', '--missing=print', 'HEAD');
    for (const path of Object.keys(CODE)) expect(lacking).toContain(`?${git(remote, 'rev-parse', `main:${path}`)}`);
  });

  test('a sparse checkout repeats no ID, and does not write without its config', async () => {
    const folder = makeRepository({ ...configFile(), ...ready('TASK-001'), ...CODE });
    git(folder, 'sparse-checkout', 'set', 'src');
    expect(await run(folder, ['create', 'task', 'New'])).toMatchObject(refusal('git sparse-checkout add .kanban'));
    git(folder, 'sparse-checkout', 'add', '.kanban');
    expect((await run(folder, ['list'])).stderr).toContain('git sparse-checkout add kanban-work');
    expect(await run(folder, ['create', 'task', 'New', '--id', 'TASK-001'])).toMatchObject(refusal('is taken'));
    expect(await ykJson(folder, 'create', 'task', 'New', '--commit')).toMatchObject({
      item: { id: 'TASK-002' },
      recorded: 'committed',
    });
  });

  test('a sparse checkout without its config does not push to the wrong branch', async () => {
    const { ann, subjects } = makeTeam({ ...configFile('software', '  sync:\n    branch: board\n'), ...CODE });
    git(ann, 'sparse-checkout', 'set', 'src');
    expect([await run(ann, ['claim', 'TASK-001']), subjects()]).toMatchObject([refusal('sparse-checkout add'), []]);
  });

  test("a shallow clone of another branch does not download the past of the board's branch", async () => {
    const { ann, remote } = makeTeam(CODE);
    const old = git(ann, 'rev-parse', 'HEAD');
    const later = `${Math.floor(Date.now() / 1000) + 60} +0000`;
    process.env.GIT_COMMITTER_DATE = later;
    git(ann, 'commit', '--allow-empty', '--message', 'Later');
    delete process.env.GIT_COMMITTER_DATE;
    git(ann, 'switch', '--create', 'feature', old);
    git(ann, 'commit', '--allow-empty', '--message', 'Side');
    process.env.GIT_COMMITTER_DATE = later;
    git(ann, 'commit', '--allow-empty', '--message', 'Side, later');
    delete process.env.GIT_COMMITTER_DATE;
    git(ann, 'push', 'origin', 'main', 'feature');
    const clone = makeClone(remote, 'sam', '--depth=1', '--branch=feature');
    expect((await ykJson(clone, 'create', 'task', 'New', '--push')).item.id).toBe('TASK-002');
    expect(() => git(clone, 'cat-file', '-e', old)).toThrow();
  });
});

describe('paths', () => {
  test('a commit of an ignored item says that it is not made', async () => {
    const folder = makeRepository({ ...configFile(), '.gitignore': 'tasks/' });
    const { code, stderr } = await run(folder, ['create', 'task', 'New', '--commit']);
    expect([code, stderr]).toEqual([0, expect.stringContaining('git ignores it: kanban-work/tasks/TASK-001-New.md')]);
  });

  test('an excluded board stays in its clone unless a push is asked for', async () => {
    const { ann, remote, subjects } = makeTeam();
    git(ann, 'rm', '-r', '--cached', '.');
    writeFiles(ann, { '.git/info/exclude': '.kanban\nkanban-work\n', 'code.js': 'code' });
    commitAll(ann, 'Keep the board private');
    git(ann, 'push');
    for (const line of ['next-id TASK', 'claim TASK-001', 'control halt --reason Stop']) {
      expect(await run(ann, line.split(' '))).toMatchObject({ code: 0, stderr: expect.stringContaining('ignores') });
    }
    expect(subjects()).toHaveLength(1);
    await yk(ann, 'create', 'task', 'Public', '--push');
    expect(filesOn(remote)).toContain('kanban-work/tasks/TASK-003-Public.md');
  });

  test.each(['kanban-work/Tasks', 'Kanban-Work/tasks'])('%s gets no twin in other capitals', async (folder) => {
    const { ann, remote } = makeTeam({ [`${folder}/TASK-002.md`]: Object.values(ready('TASK-002'))[0] });
    git(ann, 'rm', 'kanban-work/TASK-001.md');
    commitAll(ann, 'Leave one folder');
    git(ann, 'push');
    await yk(ann, 'create', 'task', 'Pushed', '--push');
    await yk(ann, 'create', 'task', 'Local');
    expect(filesOn(remote)).toContain(`${folder}/TASK-003-Pushed.md`);
    expect(existsSync(join(ann, folder, 'TASK-004-Local.md'))).toBe(true);
  });

  test('an unpushed config stops only the items that it would put elsewhere', async () => {
    const { ann, bob } = makeTeam();
    await yk(ann, 'board-add', 'research', '--preset', 'hdd', '--path', 'research/');
    expect(await run(ann, ['paper', 'create', '7', 'Tides', '--push'])).toMatchObject(
      refusal('push .kanban/config.yaml'),
    );
    await yk(ann, 'create', 'task', 'New', '--push');
    commitAll(ann, 'Add a board');
    git(ann, 'pull', '--rebase');
    git(ann, 'push');
    // A config that is merely old is no obstacle.
    expect((await ykJson(bob, 'paper', 'create', '7', 'Tides', '--push')).item.file_path).toContain('research/');
  });

  test("a file's name holds its ID, and no other", async () => {
    const names = ['FEAT-007-lamp.md', 'feat-8.v2.md', 'FEAT-009 notes.md', 'FEAT-0100.md', 'FEAT-011.2.md'];
    const folder = makeRepository({
      ...configFile(),
      ...Object.fromEntries(names.map((name) => [`kanban-work/${name}`, 'notes'])),
      'kanban-work/TASK-005-misnamed.md': Object.values(ready('TASK-001'))[0],
    });
    const codes = [];
    for (const id of ['FEAT-007', 'FEAT-008', 'FEAT-009', 'TASK-005', 'FEAT-010', 'FEAT-011']) {
      codes.push((await run(folder, ['create', 'feature', 'New', '--id', id])).code);
    }
    expect(codes).toEqual([1, 1, 1, 1, 0, 0]);
    await yk(folder, 'renumber', 'TASK-001', 'TASK-005');
  });

  test('an allocation file that is not UTF-8 is not rewritten', async () => {
    const folder = makeRepository(configFile());
    const text = '[{"id":"FEAT-007","allocated_by":"René"}]';
    writeFileSync(join(folder, '.kanban/_ID_ALLOCATIONS.json'), text, 'latin1');
    expect(await run(folder, ['next-id', 'FEAT'])).toMatchObject(refusal('not UTF-8'));
  });
});

test("a board on its own branch keeps its folders' capitals, and runs the code's hooks only on request", async () => {
  const { ann, remote } = makeTeam({ 'kanban-work/Tasks/TASK-002.md': Object.values(ready('TASK-002'))[0] });
  await yk(ann, 'migrate', '--team');
  for (const name of ['pre-commit', 'post-commit']) installHook(join(ann, '.git'), name, `echo ${name} >> ${ann}/ran`);
  await yk(ann, 'create', 'task', 'New');
  expect(git(remote, 'ls-tree', '-r', '--name-only', 'kanban')).toContain('kanban-work/Tasks/TASK-003-New.md');
  expect(existsSync(join(ann, 'ran'))).toBe(false);

  const editor = makeClone(remote, 'bob', '--branch=kanban');
  const config = readText(editor, '.kanban/config.yaml').replace(/^( *)own_branch:.*/m, '$&\n$1hooks: true');
  writeFiles(editor, { '.kanban/config.yaml': config });
  commitAll(editor, 'Run hooks');
  git(editor, 'push');
  await yk(ann, 'sync');
  await yk(ann, 'comment', 'TASK-003', 'Hello');
  expect(readText(ann, 'ran')).toBe('pre-commit\npost-commit\n');
});
