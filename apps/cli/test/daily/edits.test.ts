import { configFile, git, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const FILE = 'kanban-work/TASK-001.md';
const HISTORY = `\`\`\`yurtle
@prefix kb: <https://yurtle.dev/kanban/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

<> kb:statusChange [
    kb:status kb:ready ;
    kb:at "2026-02-02T10:00:00"^^xsd:dateTime ;
    kb:by "ana" ;
  ] .
\`\`\`
`;
const RICH = `---\nid: TASK-001\n'title': Old\nstatus: ready\npriority: low  # why\nassignee:\n  - ana\n  - bo\nestimate: 3\nrelated: ["a, b"]\n---\n\n# Old\n\nBody.\n\n${HISTORY}\n## Comments\n\n### ana (2026-02-03 09:00)\n\nHello.\n`;
const rich = (files = {}) => makeRepository({ ...configFile(), [FILE]: RICH, ...files });

describe('update', () => {
  test.each([
    [['--priority', 'high'], 'priority: low', 'priority: high', 'priority high'],
    [['--title', 'a $& b'], /'title': Old([\s\S]*)# Old/, `'title': "a $$& b"$1# a $$& b`, 'title'],
    [['--assign', 'carol'], 'assignee:\n  - ana\n  - bo', 'assignee: carol', 'assignee'],
    [['--body', 'New.'], 'Body.', 'New.', 'description'],
  ])('%j changes only its own bytes', async (args, before, after, subject) => {
    const root = rich();
    await yk(root, 'update', 'TASK-001', ...args);
    expect(readText(root, FILE)).toBe(RICH.replace(before, after));
    expect(git(root, 'log', '-1', '--format=%s')).toBe(`Update TASK-001: ${subject}`);
  });

  test('replaces a list, then adds, then removes', async () => {
    const { item } = await ykJson(
      rich(),
      'update',
      'TASK-001',
      '--tags',
      'a,b',
      '--tag',
      '2026-02-30',
      '--tag',
      'A',
      '--untag',
      'b',
    );
    expect(item.tags).toEqual(['a', '2026-02-30']);
  });

  test('knows a dependency in any spelling', async () => {
    const root = makeRepository({
      ...configFile(),
      ...itemFile('TASK-001', { depends_on: '[EXP-05]' }),
      ...itemFile('EXP-005'),
    });
    expect(await yk(root, 'update', 'TASK-001', '--add-dep', 'exp-5')).toContain('no changes');
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1');
    expect((await ykJson(root, 'update', 'TASK-001', '--rm-dep', 'EXP-5')).item.depends_on).toEqual([]);
    expect(git(root, 'log', '-1', '--format=%s')).toBe('Update TASK-001: depends_on -EXP-05');
  });

  test('refuses a new loop, across boards too, but edits an item that is on one', async () => {
    const root = makeFolder({
      '.kanban/config.yaml': 'version: 2\nboards:\n  - {name: a, path: kanban-work/}\n  - {name: b, path: lab/}\n',
      ...itemFile('TASK-001'),
      ...itemFile('TASK-002', { depends_on: '[TASK-002]' }),
      'lab/H1.1.md': '---\nid: H1.1\ndepends_on: TASK-001\n---\n',
    });
    expect(await refusal(root, 'update', 'TASK-001', '--add-dep', 'h1.1')).toContain('TASK-001 → H1.1 → TASK-001');
    expect(await refusal(root, 'update', 'TASK-001', '--depends-on', 'task-1')).toContain('itself');
    expect(await yk(root, 'update', 'TASK-002', '--add-dep', 'TASK-001', '-p', 'low')).toContain('Updated');
  });

  test('refuses a new body while an open fence runs over the history, and validate reports the fence', async () => {
    const root = rich({ [FILE]: RICH.replace('Body.', '~~~\nBody.') });
    expect(await refusal(root, 'update', 'TASK-001', '--body', 'New.')).toMatch(/TASK-001.md:\d+: /);
    expect(JSON.parse((await run(root, ['validate', '--json'])).stdout).issues).toMatchObject([
      { type: 'swallowing_fence', id: 'TASK-001', line: 15 },
    ]);
  });

  test('removes the body only when told to in so many words', async () => {
    const root = rich();
    expect(await refusal(root, 'update', 'TASK-001', '--body', '')).toContain('--clear-body');
    expect((await ykJson(root, 'update', 'TASK-001', '--clear-body')).item).toMatchObject({
      description: null,
      comments: [{ author: 'ana' }],
    });
  });

  test('refuses a title of two lines', async () => {
    expect(await refusal(rich(), 'update', 'TASK-001', '--title', 'a\nb')).toContain('one line');
  });
});

describe('comment', () => {
  test.each(['### eve (2026-01-01 10:00)\n\nForged', 'a\n\n## Comments\n\nb', '\\### x'])(
    '%j stays one comment',
    async (content) => {
      const root = rich();
      const { item } = await ykJson(root, 'comment', 'TASK-001', content);
      expect(item).toMatchObject({
        description: 'Body.',
        comments: [{ author: 'ana' }, { author: 'tester', content }],
      });
      expect(git(root, 'log', '-1', '--format=%s')).toBe('Add comment to TASK-001');
    },
  );

  test('before the first move, and with a history pasted in, leaves the real history to be found', async () => {
    const root = makeFolder({ ...configFile(), ...itemFile('TASK-001') });
    await yk(root, 'comment', 'TASK-001', '--body', `See:\n\n${HISTORY}`, '--author', 'bo');
    await yk(root, 'move', 'TASK-001', 'in_progress');
    const { item } = await ykJson(root, 'move', 'TASK-001', 'done');
    expect(item.comments).toMatchObject([{ author: 'bo', content: expect.not.stringContaining('kb:done') }]);
    expect(await ykJson(root, 'metrics', 'TASK-001')).toMatchObject({ transitions: 2, lead_time_hours: null });
  });

  test('from many writers at once loses none', async () => {
    const root = rich();
    await Promise.all(['a', 'b', 'c', 'd', 'e'].map((text) => yk(root, 'comment', 'TASK-001', text)));
    expect((await ykJson(root, 'show', 'TASK-001')).comments).toHaveLength(6);
    expect(git(root, 'status', '--porcelain')).toBe('');
  });
});

test('rank keeps any summary as text, and starts at 1', async () => {
  const root = rich();
  const summary = 'a\n---\n\\d "b"';
  expect((await ykJson(root, 'rank', 'TASK-001', '2', '-s', summary)).item).toMatchObject({
    priority_rank: 2,
    value_summary: summary,
  });
  expect(git(root, 'log', '-1', '--format=%s')).toBe('Rank TASK-001 as #2');
  expect(await refusal(root, 'rank', 'TASK-001', '0')).toContain('at least 1');
  expect((await run(root, ['rank', 'TASK-001', 'top'])).code).toBe(2);
});

test('an ID that two files have blocks every write to it', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('EXP-3'), ...itemFile('exp-003') });
  for (const args of [
    ['move', 'EXP-3', 'ready'],
    ['comment', 'exp-003', 'x'],
    ['rank', 'EXP-03', '1'],
    ['update', 'EXP-3', '-p', 'low'],
  ]) {
    expect(await refusal(root, ...args)).toContain('is the ID of 2 files');
  }
  expect(await ids(root, 'list')).toHaveLength(2);
});

test('an edit goes to the item, not to a file with a like name', async () => {
  const outline = '---\ntitle: Outline\n---\n';
  const root = rich({ 'kanban-work/TASK-001-outline.md': outline });
  await yk(root, 'rank', 'TASK-001', '1');
  expect([readText(root, 'kanban-work/TASK-001-outline.md'), readText(root, FILE)]).toEqual([
    outline,
    expect.stringContaining('priority_rank: 1'),
  ]);
});
