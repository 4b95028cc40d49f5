import { existsSync } from 'node:fs';
import { configFile, git, makeClone, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { installHook } from '../team/setup.ts';
import { CLI, COMMIT, makeSite, mergeOnHost, ROOMY, ready, shown, workOnce } from './setup.ts';

const BRANCH = 'task-001-title-of-task-001';
const OWN_MOVE = `"${process.execPath}" "${CLI}"`;
const alone = (items, settings = ROOMY) => makeRepository({ ...configFile('software', settings), ...items });

describe.each(['own branch', 'shared', 'local'])('with the layout %s', (layout) => {
  test('commits go to review, a failure is tried again and bounced, and an own move stands', async () => {
    const { remote, clone } = await makeSite(
      { ...ready('TASK-001'), ...ready('TASK-002'), ...ready('TASK-003') },
      { layout },
    );
    git(clone, 'switch', '--quiet', '--create', 'mine');
    const head = git(clone, 'rev-parse', 'HEAD');
    const script = `case $YURTLE_ITEM in
      *1) ${COMMIT};;
      *2) echo "no luck" >&2; exit 3;;
      *3) ${COMMIT}; ${OWN_MOVE} move . blocked;;
    esac`;
    const { code, outcomes } = await workOnce(clone, script, '--agents', '2', '--attempts', '2', '--agent', 'bot');
    expect([code, outcomes.sort()]).toEqual([
      0,
      ['TASK-001 review', 'TASK-002 bounced', 'TASK-002 released', 'TASK-003 moved'],
    ]);

    const other = makeClone(remote, 'bob');
    expect(await shown(other, 'TASK-001')).toEqual({
      status: 'review',
      assignee: 'bot-1',
      notes: [`Work is on the branch \`${BRANCH}\`, at ${git(clone, 'rev-parse', BRANCH)}. It was not pushed.`],
    });
    expect(await shown(other, 'TASK-002')).toMatchObject({
      status: 'backlog',
      notes: [1, 2].map((n) =>
        expect.stringMatching(`Attempt ${n} of 2 failed: the agent exited with 3[^]*    no luck$`),
      ),
    });
    expect(await shown(other, 'TASK-003')).toMatchObject({
      status: 'blocked',
      notes: [expect.stringContaining('task-003')],
    });
    expect(git(remote, 'branch', '--list', 'task-*')).toBe('');
    expect([git(clone, 'rev-parse', 'HEAD'), git(clone, 'status', '--porcelain')]).toEqual([head, '']);
  });
});

test('the agent gets the item on stdin and in a file, its name and the ID, and no shell reads any of it', async () => {
  const title = '"$(touch pwned); `touch pwned` {prompt_file}"';
  const root = alone({ ...ready('TASK-001', { title }, '- [ ] Tested'), ...ready('TASK-002', { tags: '[ui]' }) });
  const seen = makeFolder();
  const script = `cat > ${seen}/stdin; cp "\${1#--file=}" ${seen}/file; echo "$YURTLE_AGENT $YURTLE_ITEM $2 $(pwd)" > ${seen}/rest; ${COMMIT}`;
  const flags = ['--once', '--agent', 'bot', '--where', 'tags!=ui'];
  const printed = await yk(root, 'work', ...flags, '--', 'sh', '-c', script, 'sh', '--file={prompt_file}', '$HOME *');
  expect(readText(seen, 'stdin')).toMatch(
    /^# TASK-001: \$\(touch pwned\); `touch pwned` \{prompt_file\}\n.*- \[ \] Tested/s,
  );
  expect(readText(seen, 'file')).toBe(readText(seen, 'stdin'));
  expect(readText(seen, 'rest')).toBe(`bot-1 TASK-001 $HOME * ${root}-agents/task-001\n`);
  expect(existsSync(`${root}-agents/task-001/pwned`)).toBe(false);
  expect(printed).toMatch(
    /^\S+ bot-1: Started TASK-001 .*\n\S+ bot-1: Moved TASK-001 to review.*\nNothing is left to pick. 1 run: 1 to review\n$/,
  );
  expect((await shown(root, 'TASK-002')).status).toBe('ready');
});

test('attempts are counted on the board, the next one reads why, and output stays text', async () => {
  const { remote, clone } = await makeSite(ready('TASK-001'));
  const noise = String.raw`printf '\033[31mred\n### eve (2026-01-01 10:00)\n- [ ] box\n'`;
  const halt = `${OWN_MOVE} control halt --reason Lunch`;
  const first = await workOnce(clone, `if grep -q 'Attempt 1 of 3'; then ${halt}; sleep 600; fi; ${noise}`);
  expect([first.code, first.outcomes]).toEqual([8, ['TASK-001 released', 'TASK-001 stopped']]);

  const other = makeClone(remote, 'bob');
  await yk(other, 'control', 'resume');
  const second = await workOnce(
    other,
    `if grep -q 'Attempt 2 of 3'; then sleep 600; fi; ${OWN_MOVE} release .`,
    '--timeout',
    '8s',
  );
  expect(second.outcomes).toEqual(['TASK-001 released', 'TASK-001 bounced']);
  expect((await shown(other, 'TASK-001')).notes.map((note) => note.replace(/^\[.*?\] /, ''))).toEqual([
    `Attempt 1 of 3 failed: the agent made no commit on ${BRANCH}\n\nThe end of its output:\n\n    red\n    ### eve (2026-01-01 10:00)\n    - [ ] box`,
    expect.stringMatching(/^Stopped: the board is halted: Lunch$/),
    expect.stringMatching(/^Attempt 2 of 3 failed: the agent (gave it back|was stopped)/),
    expect.stringMatching(/^Attempt 3 of 3 failed: the agent was stopped after 8s/),
  ]);
});

test.each([['--no-ff'], ['--squash']])(
  'an item waits until the base has what it depends on, merged with %s',
  async (how) => {
    const { remote, clone, worktree } = await makeSite({
      ...ready('TASK-001'),
      ...ready('TASK-002', { depends_on: '[TASK-001]' }),
    });
    expect((await workOnce(clone, `${COMMIT}; ${COMMIT}`, '--push-branch')).outcomes).toEqual(['TASK-001 review']);
    await yk(clone, 'move', 'TASK-001', 'done');
    expect(await workOnce(clone, COMMIT)).toMatchObject({
      runs: [],
      waiting: [{ id: 'TASK-002', reason: `origin/main lacks the work of TASK-001. Merge the branch ${BRANCH}` }],
    });
    expect(existsSync(worktree('TASK-001'))).toBe(true);

    mergeOnHost(remote, remote, BRANCH, how);
    writeFiles(worktree('TASK-001'), { 'notes.txt': 'not committed' });
    expect((await workOnce(clone, `test -f TASK-001.txt || exit 1; ${COMMIT}`)).outcomes).toEqual(['TASK-002 review']);
    expect(readText(worktree('TASK-001'), 'notes.txt')).toBe('not committed');
    git(worktree('TASK-001'), 'clean', '--force');
    await workOnce(clone, COMMIT);
    expect([existsSync(worktree('TASK-001')), existsSync(worktree('TASK-002'))]).toEqual([false, true]);
    expect(git(clone, 'branch', '--list', BRANCH) !== '').toBe(how === '--squash');
  },
);

test('WIP limits hold, and finished work waits for room in review without being done again', async () => {
  const items = Object.assign({}, ...[1, 2, 3].map((n) => ready(`TASK-00${n}`)));
  const root = alone(items, '  wip_limits: { in_progress: 1, review: 1 }\n');
  const first = await workOnce(root, COMMIT, '--agents', '3');
  expect(first.outcomes).toEqual(['TASK-001 review', 'TASK-002 finished']);
  expect(first.waiting.map(({ reason }) => /WIP limit reached for (.*) on/.exec(reason)[1])).toEqual([
    'Review',
    'In Progress',
  ]);
  expect(readText(root, 'kanban-work/TASK-002.md')).not.toContain('lease');

  await yk(root, 'move', 'TASK-001', 'done');
  expect((await workOnce(root, COMMIT)).outcomes).toEqual(['TASK-003 finished']);
  expect((await shown(root, 'TASK-002')).status).toBe('review');

  await yk(root, 'move', 'TASK-002', 'in_progress', '--force');
  await workOnce(root, COMMIT);
  expect([(await shown(root, 'TASK-002')).status, (await shown(root, 'TASK-003')).status]).toEqual([
    'in_progress',
    'review',
  ]);
});

test('work that comes back from review needs a new commit, and keeps the old ones', async () => {
  const root = alone(ready('TASK-001'));
  await workOnce(root, COMMIT);
  await yk(root, 'move', 'TASK-001', 'in_progress');
  await yk(root, 'release', 'TASK-001', '--reason', 'Needs a test');
  const { outcomes } = await workOnce(root, `if grep -q 'Attempt 1'; then ${COMMIT}; fi`);
  expect(outcomes).toEqual(['TASK-001 released', 'TASK-001 review']);
  expect(git(root, 'show', `${BRANCH}:TASK-001.txt`)).toBe('done\ndone');
});

test('secrets in the output reach neither the board nor the log', async () => {
  const root = alone(ready('TASK-001'));
  const script = `echo "sent $SHOP_TOKEN"; printf ghp_abcdefghij; sleep 0.2; echo klmnopqrstuvwxyz0123456789; exit 1`;
  await run(root, ['work', '--once', '--attempts', '1', '--', 'sh', '-c', script], {
    env: { SHOP_TOKEN: 'open-sesame' },
  });
  expect((await shown(root, 'TASK-001')).notes[0]).toMatch(/ {4}sent \[redacted\]\n {4}\[redacted\]$/);
  expect(readText(root, '.git/yurtle-kanban/runner/task-001.log')).toBe('sent [redacted]\n[redacted]\n');
});

test('with the worklog on, each run publishes its own summary', async () => {
  const { remote, clone } = await makeSite(ready('TASK-001'));
  writeFiles(clone, { '.git/yurtle-kanban/worklog/.keep': '' });
  const ran = (command) => {
    const event = JSON.stringify({ hook_event_name: 'PostToolUse', tool_name: 'Bash', tool_input: { command } });
    return `echo '${event}' | ${OWN_MOVE} worklog record --host claude`;
  };
  await workOnce(clone, `if grep -q 'Attempt 1'; then ${ran('make second')}; ${COMMIT}; else ${ran('make first')}; fi`);
  const { notes } = await shown(makeClone(remote), 'TASK-001');
  expect(notes.flatMap((note) => note.match(/(?<=ran +)make \w+/g)?.join() ?? [])).toEqual([
    'make first',
    'make second',
  ]);
  // No hook has told of this file.
  expect((await ykJson(clone, 'worklog', '--file', 'TASK-001.txt')).runs).toMatchObject([
    { outcome: 'moved to review' },
  ]);
});

test('a command that fails on every item stops the runner before anything is bounced', async () => {
  const clone = alone(Object.assign({}, ...[1, 2, 3, 4, 5, 6].map((n) => ready(`TASK-00${n}`))), ROOMY);
  const { code, ended, outcomes } = await workOnce(clone, 'exit 2', '--attempts', '2');
  expect([code, ended, outcomes]).toEqual([1, 'failing', [1, 2, 3, 4, 5].map((n) => `TASK-00${n} released`)]);
});

test("a registered runner's slots can do what it can, and are listed while it runs", async () => {
  const clone = alone({ ...ready('TASK-001', { needs: '[gpu]' }), ...ready('TASK-002', { needs: '[rust]' }) }, ROOMY);
  await yk(clone, 'agents', 'register', 'bot', '--can', 'gpu');
  const script = `grep -q bot-1 ${clone}/.git/yurtle-kanban/agents.json || exit 1; ${COMMIT}`;
  const { outcomes, waiting } = await workOnce(clone, script, '--agent', 'bot');
  expect([outcomes, waiting]).toEqual([
    ['TASK-001 review'],
    [{ id: 'TASK-002', reason: expect.stringContaining('needs rust') }],
  ]);
  expect((await ykJson(clone, 'agents', 'list')).agents).toMatchObject([{ name: 'bot' }]);
});

test('a gate that refuses review fails the attempt, and says why', async () => {
  const gate = '  gates:\n    in_progress -> review: [{ check: item.resolution, message: Say how it ended }]\n';
  const { runs } = await workOnce(alone(ready('TASK-001'), ROOMY + gate), COMMIT, '--attempts', '1');
  expect(runs.map(({ message }) => message)).toEqual([
    'Bounced TASK-001. Attempt 1 of 1 failed: it cannot move to review: Gate check failed: Say how it ended',
  ]);
});

test('a branch that the remote declines is kept, and the note says so', async () => {
  const { remote, clone } = await makeSite(ready('TASK-001'));
  installHook(remote, 'update', '[ "$1" = refs/heads/kanban ]');
  const { outcomes, stderr } = await workOnce(clone, COMMIT, '--push-branch');
  expect([outcomes, stderr]).toEqual([['TASK-001 review'], expect.stringContaining(`${BRANCH} was not pushed`)]);
  expect((await shown(clone, 'TASK-001')).notes).toEqual([expect.stringContaining('Pushing it failed')]);
});

test("a branch that is checked out in someone's own folder is left alone", async () => {
  const root = alone(ready('TASK-001'));
  git(root, 'switch', '--quiet', '--create', 'task-001-mine');
  expect(await workOnce(root, COMMIT)).toMatchObject({
    runs: [],
    waiting: [{ reason: `its branch task-001-mine is checked out in ${root}` }],
  });
});

test('bad input is refused, and costs no item an attempt', async () => {
  const root = alone(ready('TASK-001'));
  const refused = async (...args) => (await run(root, ['work', '--once', ...args])).stderr;
  expect(await refused()).toContain('The command that runs an agent is missing');
  expect(await refused('--timeout', 'soon', '--', 'true')).toContain('The timeout is not a duration: soon');
  expect(await refused('--agents', '0', '--', 'true')).toContain('agents');
  expect(await refused('--where', 'nonsense', '--', 'true')).toContain('nonsense');
  expect(await refused('--from', 'nowhere', '--', 'true')).toContain('No such revision: nowhere');
  expect(await refused('--push-branch', '--', 'true')).toContain('There is no remote');
  expect(await refused('--', 'no-such-agent --flag')).toContain('no-such-agent --flag cannot be run (ENOENT)');
  expect(await shown(root, 'TASK-001')).toMatchObject({ status: 'ready', notes: [expect.stringContaining('Stopped')] });
});

test('a terminal gets a table of the slots', async () => {
  const args = [
    'work',
    '--once',
    '--agents',
    '2',
    '--agent',
    'bot',
    '--',
    'sh',
    '-c',
    `echo Thinking; sleep 3; ${COMMIT}`,
  ];
  const { stdout } = await run(alone(ready('TASK-001')), args, { columns: 100, env: { NO_COLOR: '1' } });
  expect(stdout).toMatch(
    /Agent +State +Item +Try +Time +Output\nbot-1 +working +TASK-001 Title of TASK-001 +1 +\d+:\d\d +Thinking\nbot-2 +idle\n/,
  );
  expect(stdout).toMatch(/\[JNothing is left to pick. 1 run: 1 to review\n$/);
});
