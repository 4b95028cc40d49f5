import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commitAll, configFile, git, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { installHook, makeTeam, ready } from './setup.ts';

const ITEM = 'kanban-work/TASK-001.md';
const SHAPED = configFile('software', '  commit:\n    subject: "chore(board): {message}"\n');
const FORMAT =
  'for f in $(git diff --cached --name-only); do sed "s/^[*] /- /" "$f" > "$f~"; mv "$f~" "$f"; git add "$f"; done';
const hook = (clone, name, script) => installHook(join(clone, '.git'), name, script);
const stateOf = (folder) =>
  ['rev-parse HEAD', 'status --porcelain', 'stash list', 'diff', 'diff --cached'].map((line) =>
    git(folder, ...line.split(' ')),
  );

/** A feature branch with a commit, a staged file, a half-staged one and a stash. */
function startWork(clone) {
  git(clone, 'switch', '--create', 'feature');
  writeFiles(clone, { 'src/a.js': 'committed' });
  git(clone, 'add', 'src');
  git(clone, 'commit', '--no-verify', '--message', 'feat: add code');
  writeFiles(clone, { 'src/a.js': 'stashed' });
  git(clone, 'stash');
  writeFiles(clone, { 'src/a.js': 'staged', 'b.js': 'staged' });
  git(clone, 'add', 'src', 'b.js');
  writeFiles(clone, { 'src/a.js': 'unstaged' });
}

describe('with the real husky, lint-staged and commitlint', () => {
  function huskyTeam(config) {
    const team = makeTeam({
      ...config,
      ...ready('TASK-001', {}, '* one\n'),
      '.gitignore': 'node_modules/\n',
      '.husky/pre-commit': 'lint-staged\n',
      '.husky/commit-msg': 'commitlint --edit "$1"\n',
      'package.json': JSON.stringify({
        'lint-staged': { '*.md': 'node tools/format.cjs', '*.js': 'false' },
        commitlint: { extends: ['@commitlint/config-conventional'] },
      }),
      'tools/format.cjs': `const fs = require('fs');
        for (const file of process.argv.slice(2)) {
          const text = fs.readFileSync(file, 'utf8');
          if (text.includes('FORBIDDEN')) throw new Error('a forbidden word');
          fs.writeFileSync(file, text.replace(/^[*] /gm, '- '));
        }`,
    });
    const [installed, modules] = [join(import.meta.dirname, '../../node_modules'), join(team.ann, 'node_modules')];
    mkdirSync(join(modules, '.bin'), { recursive: true });
    symlinkSync(join(installed, '@commitlint'), join(modules, '@commitlint'));
    symlinkSync(join(installed, '@commitlint/cli/cli.js'), join(modules, '.bin/commitlint'));
    symlinkSync(join(installed, 'lint-staged/bin/lint-staged.js'), join(modules, '.bin/lint-staged'));
    execFileSync('node', [join(installed, 'husky/bin.js')], { cwd: team.ann, env: { ...process.env, HUSKY: '1' } });
    return team;
  }

  test("a pushed write is formatted and checked, and the user's work is untouched whether it passes or not", async () => {
    const { ann, onOrigin, subjects } = huskyTeam(SHAPED);
    startWork(ann);
    const before = stateOf(ann);
    const refused = await run(ann, ['comment', 'TASK-001', 'FORBIDDEN', '--push']);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('a forbidden word') });
    await yk(ann, 'claim', 'TASK-001');
    expect(onOrigin('TASK-001')).toMatch(/in_progress.*^- one/ms);
    expect(subjects()).toEqual([expect.stringMatching(/^chore\(board\): claim TASK-001/)]);
    expect(stateOf(ann)).toEqual(before);
    expect(readdirSync(join(ann, '.git/yurtle-kanban/stages'))).toEqual([]);
  }, 120_000);

  test('a local write is too, also with a long title, and leaves the index as it was', async () => {
    const { ann } = huskyTeam(SHAPED);
    startWork(ann);
    const before = stateOf(ann).slice(1);
    await yk(ann, 'create', 'task', `${'Very '.repeat(25)}long.`, '--description', '* two', '--commit');
    expect(git(ann, 'show', '--format=%s')).toMatch(/^chore\(board\): create TASK-002: Very.*…\n[\s\S]*^\+- two/m);
    expect(stateOf(ann).slice(1)).toEqual(before);

    expect((await run(ann, ['comment', 'TASK-001', 'FORBIDDEN'])).stderr).toContain('saved but not committed');
    expect(readText(ann, ITEM)).toContain('FORBIDDEN');
    git(ann, 'restore', ITEM);
    expect(stateOf(ann).slice(1)).toEqual(before);
  }, 120_000);
});

describe('a pushed write', () => {
  test('runs the four hooks of a commit in order, on its own files, under the name of the branch', async () => {
    const { ann, remote } = makeTeam();
    startWork(ann);
    const log = join(makeFolder(), 'log');
    hook(ann, 'pre-commit', `git symbolic-ref --short HEAD >> ${log}; git status --porcelain >> ${log}`);
    hook(ann, 'prepare-commit-msg', `echo "prepare $2" >> ${log}`);
    hook(ann, 'commit-msg', `echo check >> ${log}; printf '\\nChange-Id: I1\\n' >> "$1"`);
    hook(ann, 'post-commit', `git log -1 --format=%s >> ${log}`);
    await yk(ann, 'comment', 'TASK-001', 'Hello', '--push');
    expect(readText(log, '')).toBe(`feature\nM  ${ITEM}\nprepare message\ncheck\nAdd comment to TASK-001\n`);
    expect(git(remote, 'log', '-1', '--format=%(trailers:keyonly)')).toBe('Change-Id\nWrite-Id');
  });

  test('shows a hook the items of the remote, however old the checkout is', async () => {
    const { ann, bob } = makeTeam();
    hook(ann, 'pre-commit', 'test -f kanban-work/tasks/TASK-002-New.md');
    await yk(bob, 'create', 'task', 'New', '--push');
    expect((await run(ann, ['claim', 'TASK-001'])).code).toBe(0);
  });

  test('from a linked worktree survives a hook that resets, cleans and collects garbage', async () => {
    const { ann, onOrigin } = makeTeam({ 'src/a.js': 'code' });
    const linked = join(makeFolder(), 'linked');
    git(ann, 'worktree', 'add', linked);
    writeFiles(linked, { 'src/a.js': 'edited', 'src/new.js': 'new', 'notes.txt': 'mine' });
    hook(ann, 'pre-commit', 'git stash -q; git reset -q --hard; git clean -qfdx; git stash pop -q --index; git gc -q');
    const before = stateOf(linked);
    await yk(linked, 'claim', 'TASK-001');
    expect([stateOf(linked), onOrigin('TASK-001')]).toEqual([before, expect.stringContaining('in_progress')]);
  });

  test('is refused by the commit-msg hook, with the setting that helps', async () => {
    const { ann, subjects } = makeTeam();
    hook(ann, 'commit-msg', 'grep -q ^chore "$1"');
    const refusal = { code: 1, stderr: expect.stringMatching(/commit-msg hook refused.*commit\.subject/s) };
    expect([await run(ann, ['claim', 'TASK-001']), subjects()]).toMatchObject([refusal, []]);
  });
});

test.each(['--push', '--no-push'])('a formatter leaves the checkout clean after a write with %s', async (flag) => {
  const { ann } = makeTeam(ready('TASK-001', {}, '* one\n'));
  hook(ann, 'pre-commit', FORMAT);
  await yk(ann, 'claim', 'TASK-001', flag);
  expect([git(ann, 'status', '--porcelain'), readText(ann, ITEM)]).toEqual(['', expect.stringContaining('\n- one')]);
});

test('commit.subject shapes every message but the one that the user gives', async () => {
  const config = '  commit:\n    subject: "chore: {message} [skip ci]"\n  sync:\n    id_branch: ids\n';
  const { ann, remote, subjects } = makeTeam(configFile('software', config));
  await yk(ann, 'create', 'task', 'Costs $& more', '--push');
  await yk(ann, 'move', 'TASK-001', 'blocked', '--push', '--message', 'Mine');
  expect(subjects()).toEqual(['Mine', 'chore: Create TASK-002: Costs $& more [skip ci]']);
  expect(git(remote, 'log', '--format=%s', 'ids')).toBe('chore: Allocate ID: TASK-002 [skip ci]');
  writeFiles(ann, configFile('software', '  commit:\n    subject: chore\n'));
  expect((await run(ann, ['list'])).stderr).toContain('holds {message}');
});

test('commit.auto: false commits only on request', async () => {
  const folder = makeRepository({ ...configFile('software', '  commit:\n    auto: false\n'), ...ready('TASK-001') });
  const recorded = async (line) => (await ykJson(folder, ...line.split(' '))).recorded;
  expect(await recorded('rank TASK-001 1')).toBe('none');
  expect(await recorded('claim TASK-001')).toBe('none');
  expect(await recorded('rank TASK-001 2 --commit')).toBe('committed');
});

describe.each(['merge', 'rebase', 'cherry-pick'])('in the middle of a %s', (command) => {
  test('an edit is refused whole, and a pushed one and a new file outlive --abort', async () => {
    const { ann, onOrigin } = makeTeam({ 'code.js': 'base' });
    for (const branch of ['other', 'main']) {
      git(ann, 'switch', '--force-create', branch, 'origin/main');
      writeFiles(ann, { 'code.js': branch });
      commitAll(ann, branch);
    }
    expect(() => git(ann, command, 'other')).toThrow();
    const before = stateOf(ann);
    const refusal = { code: 1, stderr: expect.stringContaining(`git ${command} --abort`) };
    expect(await run(ann, ['comment', 'TASK-001', 'Local'])).toMatchObject(refusal);
    await yk(ann, 'comment', 'TASK-001', 'Pushed', '--push');
    expect(stateOf(ann)).toEqual(before);

    await yk(ann, 'create', 'task', 'New');
    expect(await run(ann, ['rank', 'TASK-001', '1', '--no-commit'])).toMatchObject({ ...refusal, code: 0 });
    git(ann, command, '--abort');
    expect(existsSync(join(ann, 'kanban-work/tasks/TASK-002-New.md'))).toBe(true);
    expect(onOrigin('TASK-001')).toContain('Pushed');
  });
});

test('a hook that undoes a pushed change or empties its message stops it, and post-commit runs in the checkout', async () => {
  const { ann, subjects } = makeTeam();
  const rank = () => run(ann, ['rank', 'TASK-001', '1', '--push']);
  hook(ann, 'pre-commit', `git checkout -q HEAD -- ${ITEM}`);
  expect(await rank()).toMatchObject({ code: 1, stderr: expect.stringContaining(`undid the change to ${ITEM}`) });
  hook(ann, 'pre-commit', 'true');
  hook(ann, 'commit-msg', ': > "$1"');
  expect(await rank()).toMatchObject({ code: 1, stderr: expect.stringContaining("the commit's message empty") });
  expect(subjects()).toEqual([]);
  hook(ann, 'commit-msg', 'true');
  hook(ann, 'post-commit', 'git log -1 --format=%s >> told; exit 1');
  expect([(await rank()).code, readText(ann, 'told')]).toEqual([0, 'Rank TASK-001 as #1\n']);
});
