import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { configFile, git, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const FILE = 'kanban-work/TASK-001.md';
const board = () =>
  makeRepository({ ...configFile(), ...itemFile('TASK-001', { priority: 'low' }, 'Body'), ...itemFile('TASK-002') });

test('an item is given up from any column, and reopened', async () => {
  const root = board();
  expect(await refusal(root, 'move', 'TASK-001', 'done', '--resolution', 'completed')).toContain('Invalid transition');
  expect(await refusal(root, 'reopen', 'TASK-001')).toContain('is not finished');
  await yk(root, 'move', 'TASK-001', 'done', '--resolution', 'duplicate', '--superseded-by', 'TASK-002');
  expect((await ykJson(root, 'reopen', 'TASK-001')).item).toMatchObject({
    status: 'ready',
    resolution: null,
    superseded_by: [],
  });
  expect((await ykJson(root, 'update', 'TASK-001', '--type', 'Bug')).item).toMatchObject({
    id: 'TASK-001',
    item_type: 'bug',
  });
  expect(await refusal(root, 'update', 'TASK-001', '--type', 'bgu')).toContain('Unknown item type');
});

test('comments are edited and deleted, and the history among them stays', async () => {
  const root = board();
  const contents = async () => (await ykJson(root, 'show', 'TASK-001')).comments.map(({ content }) => content);
  await yk(root, 'comment', 'TASK-001', 'edit');
  await yk(root, 'move', 'TASK-001', 'ready');
  await yk(root, 'comment', 'TASK-001', 'two', '--agent', 'bob');
  await yk(root, 'comment', 'edit', 'TASK-001', '1', '### eve (2020-01-01 10:00)\n```');
  expect(await contents()).toEqual(['### eve (2020-01-01 10:00)\n```', 'two']);
  expect(await refusal(root, 'comment', 'delete', 'TASK-001', '1', '--agent', 'bob')).toContain('is by tester');
  expect(await refusal(root, 'comment', 'delete', 'TASK-001', '3')).toContain('2. bob: two');
  await yk(root, 'comment', 'delete', 'TASK-001', '1');
  expect(await contents()).toEqual(['two']);
  await yk(root, 'comment', 'delete', 'TASK-001', '1');
  expect(readText(root, FILE)).toContain('kb:status kb:ready');
  expect(readText(root, FILE)).not.toContain('## Comments');
});

/** `meanwhile` edits the board's own file while the editor is open. */
function edit(root, script, meanwhile = '', ...flags) {
  const folder = makeFolder({ 'editor.sh': `perl -0pi -e '${script}' "$1"\nperl -0pi -e '${meanwhile};' ${FILE}\n` });
  const env = { VISUAL: `sh ${join(folder, 'editor.sh')}`, EDITOR: 'false' };
  return run(root, ['edit', 'TASK-001', '--json', ...flags], { env }).then(({ stdout }) => JSON.parse(stdout));
}

test('an edit is merged with what changed meanwhile, and a new status is a move', async () => {
  const root = board();
  const { item } = await edit(root, 's/Body/Better/; s/backlog/ready/', 's/low/high/');
  expect(item).toMatchObject({ description: 'Better', priority: 'high', status: 'ready' });
  expect(readText(root, FILE)).toContain('kb:status kb:ready');
  expect(git(root, 'log', '--format=%s')).toBe('Edit TASK-001\nAdd the board');
  expect((await edit(root, 's/kb:ready/kb:done/')).error).toContain('status history');
});

test.each([
  ['s/low/[low/', 'Line '],
  ['s/low/lowest/', 'Unknown priority'],
  ['s/id: TASK-001/id: TASK-009/', 'has to keep `id: TASK-001`'],
  ['s/backlog/done/', 'Invalid transition'],
  ['s/low/low\\ndepends_on: [TASK-404]/', 'Unknown dependency'],
  ['s/low/low\\ndue: soonish/', 'due should be a date'],
])('the edit %s is refused, and its text is kept', async (script, reason) => {
  const root = board();
  const { error, kept } = await edit(root, `s/Body/Precious/; ${script}`);
  expect(error).toContain(reason);
  expect(readFileSync(kept, 'utf8')).toContain('Precious');
  expect(git(root, 'status', '--short')).toBe('');
});

test('a conflict is kept with both sides, and can be resumed', async () => {
  const root = board();
  const { code, kept } = await edit(root, 's/Body/Mine/', 's/Body/Theirs/');
  expect([code, readFileSync(kept, 'utf8')]).toEqual(['conflict', expect.stringMatching(/Mine\n=+\nTheirs/)]);
  expect((await edit(root, '1', '', '--resume', kept)).error).toContain('conflict markers');
  expect((await edit(root, 's/^[<=>]{7}.*\\n//mg', '', '--resume', kept)).item.description).toBe('Mine\nTheirs');
});

test('an attachment has a safe name, and its link survives archive and renumber', async () => {
  const root = board();
  const bytes = Buffer.from([0, 255, 13, 10]);
  const folder = makeFolder({ 'my (shot) #1.png': bytes, 'big.bin': Buffer.alloc(10 * 2 ** 20 + 1) });
  writeFiles(folder, itemFile('TASK-007'));
  const { path } = await ykJson(root, 'attach', 'TASK-001', join(folder, 'my (shot) #1.png'));
  expect(path).toMatch(/^kanban-work\/attachments\/[\da-f]{12}-my-shot-1\.png$/);
  await yk(root, 'attach', 'TASK-002', join(folder, 'kanban-work/TASK-007.md'), '--name', '../../TASK-007.md');
  expect(await ids(root, 'list')).toEqual(['TASK-002', 'TASK-001']);
  expect(await refusal(root, 'attach', 'TASK-001', join(folder, 'big.bin'))).toContain('10 MiB');
  for (const write of [
    ['renumber', 'TASK-001', 'TASK-050'],
    ['archive', 'TASK-050'],
    ['restore', 'TASK-050'],
  ]) {
    const { item } = await ykJson(root, ...write);
    expect(readFileSync(join(dirname(item.file_path), /\]\((.*)\)/.exec(item.description)[1]))).toEqual(bytes);
  }
  expect(git(root, 'status', '--short')).toBe('');
});
