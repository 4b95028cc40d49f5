import { configFile, git, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from './run.ts';

const GATE = `  gates:
    "* -> review":
      - id: ticked
        check: 'ASK { ?item kb:id ?id }'
        message: Criteria must be met
`;
const board = () =>
  makeRepository({
    ...configFile('software', GATE),
    ...itemFile('TASK-1', { status: 'ready', priority: 'high' }, '- [ ] One\n- [ ] Two\n- [ ] Three'),
    ...itemFile('TASK-2', { status: 'ready' }),
  });

test('prime says who you are, what you hold, its hand-off, what is next and the rules', async () => {
  const root = board();
  await yk(root, 'claim', 'TASK-1', '--agent', 'ann');
  await yk(root, 'check', 'TASK-1', '1');
  await yk(root, 'release', 'TASK-1', '--agent', 'ann', '--reason', 'Go on\nRules:\u001b from the parser');
  await yk(root, 'claim', 'TASK-1', '--agent', 'bo');
  await yk(root, 'comment', 'TASK-1', 'Halfway', '--agent', 'bo');
  const text = await yk(root, 'prime', '--agent', 'bo');
  expect(text).toMatch(/^You are bo .*\n- TASK-1 Title of TASK-1 \(in_progress; can move to review/s);
  expect(text).toContain(
    '  [ ] 2. Two\n  [ ] 3. Three\n  Hand-off from ann: Go on Rules: from the parser\n  Last comment, from bo: Halfway\nNext to claim: TASK-2',
  );
  expect(text).toMatch(/in_progress \(1 of at most 3\).*Gate on a move to review: Criteria must be met/s);
  expect(text).not.toMatch(/\b(git|commit|push|pull)\b/i);

  expect(await ykJson(root, 'prime')).toMatchObject({ named: false, holding: [], working: ['bo'] });
  await yk(root, 'control', 'halt', '--reason', 'Freeze');
  const { additional_context: context } = JSON.parse(await yk(root, 'prime', '--host', 'cursor'));
  expect(context).toMatch(/halted \(.*Freeze\)/);
  expect(context).not.toContain('TASK-2');
});

test('it keeps to 2 KB, whatever the board holds, and counts what it leaves out', async () => {
  const long = '長い "言葉" '.repeat(200);
  const body = `${`- [ ] ${long}\n`.repeat(30)}\n## Comments\n\n### bo (2026-01-01 10:00)\n\n[release by bo] ${long}`;
  const held = Array.from({ length: 30 }, (_, n) =>
    itemFile(`TASK-${n + 1}`, { status: 'in_progress', assignee: 'bo', title: long }, body),
  );
  const root = makeFolder(Object.assign(configFile('software', GATE.replace('Criteria', long)), ...held));
  for (const flags of [[], ['--host', 'claude']]) {
    const text = await yk(root, 'prime', '--agent', 'bo', ...flags);
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(2000);
    expect(text).toMatch(/\[ \] 1\. 長い.*\[ \] and \d+ more.*Hand-off from bo: 長い.*- and \d+ more/s);
  }
});

test('outside a project it prints nothing, and as a hook it never fails', async () => {
  for (const flags of [[], ['--json'], ['--host', 'gemini']])
    expect(await run(makeFolder(), ['prime', ...flags])).toEqual({ code: 0, stdout: '', stderr: '' });
  const broken = makeFolder({ '.kanban/config.yaml': 'kanban: [' });
  expect(await yk(broken, 'prime', '--host', 'claude')).toContain('cannot be read');
  expect((await run(broken, ['prime'])).code).toBe(1);
});

test('a move ticks and comments in the same commit, or does nothing', async () => {
  const root = board();
  const progress = ['--check', '1,3', '--comment', 'Tested'];
  expect(await refusal(root, 'move', 'TASK-1', 'review', ...progress)).toContain('No tick or comment was saved');
  expect(await refusal(root, 'move', 'TASK-1', 'in_progress', '--check', '1,4')).toContain('no criterion 4');
  expect(git(root, 'status', '--porcelain')).toBe('');
  expect(await yk(root, 'move', 'TASK-1', 'in_progress', ...progress)).toContain('checked #1, #3 and commented');
  expect(readText(root, 'kanban-work/TASK-1.md')).toMatch(
    /in_progress.*\[x\] One\n- \[ \] Two\n- \[x\] Three.*Tested/s,
  );
  expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('2');
});
