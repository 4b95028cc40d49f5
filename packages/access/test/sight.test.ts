import { BoardStore, findProject } from '@yurtle-kanban/store';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { keptWithin } from '../src/limits/change.ts';
import { Sight } from '../src/limits/sight.ts';
import { storeWithin } from '../src/limits/store.ts';
import { RateLimit } from '../src/rate.ts';

const file = (id: string, lines: string, body = '') =>
  `---\nid: ${id}\ntitle: Open\ntype: task\n${lines}\n---\n\n${body}\n`;
const BLOCK = 'depends_on:\n  - BUG-7 # the BUG-7 leak\n  - TASK-99';
const SPELLINGS: ((id: string) => string | Uint8Array)[] = [
  (id) => file(id, BLOCK),
  (id) => file(id, BLOCK).replaceAll('\n', '\r\n'),
  (id) => file(id, BLOCK).replaceAll('\n', '\r'),
  (id) => `\uFEFF${file(id, BLOCK, '[[BUG-7]]')}`,
  (id) => Buffer.from(`\uFEFF${file(id, BLOCK)}`, 'utf16le'),
  (id) => file(id, BLOCK).replace('---', '\n--- # start').replace('\n---\n', '\n-----\n'),
  (id) => file(id, 'depends_on: bug-007, TASK-99'),
  (id) => file(id, 'depends_on: [BUG-7]\ndepends_on: [BUG-7, TASK-99]'),
  (id) => file(id, 'assignee: @sam\nnote: a: b\n"depends_on": [TASK-99, BUG-7]'),
  (id) => file(id, 'depends_on: [TASK-99]\nparent: [[BUG-7]]\nepic: BUG-7'),
  (id) => file(id, 'related: &links [BUG-7, TASK-99]\ndepends_on: *links'),
  (id) => file(id, 'depends_on: [TASK-99]', '[[BUG-7|that]] ![[BUG-7#Part]] [it](./BUG-7.md#top)'),
  (id) =>
    file(id, 'depends_on: [TASK-99]', '```turtle\n<> kb:supersededBy "BUG-7" ; kb:about <#BUG-7>, <BUG-7.md> .\n```'),
  (id) => `---\n{ id: ${id}, type: task, depends_on: [BUG-7, TASK-99] }\n---\n`,
];

test('however a file spells a link to the outside, the key does not get it', async () => {
  const ids = SPELLINGS.map((_, index) => `TASK-${index + 1}`);
  const files = Object.fromEntries(ids.map((id, index) => [`kanban-work/${id}.md`, SPELLINGS[index](id)]));
  const folder = makeFolder({ ...configFile(), ...itemFile('BUG-7'), ...itemFile('TASK-99'), ...files });
  const whole = await new BoardStore(
    findProject(folder, process.env),
    { onWarning() {} },
    { ask: async () => true },
  ).read();
  const seen = new Sight({ board: null, prefix: 'TASK' }).of(whole);
  const texts = ids.map((id) => seen.readText(seen.require(id)));
  expect(texts.filter((text) => /BUG/i.test(text))).toEqual([]);
  expect(ids.filter((id) => seen.require(id).dependsOn.join() !== 'TASK-99')).toEqual([]);
});

test('a prefix is a whole part of an ID', () => {
  const admitted = (prefix: string) =>
    ['BUG-1', 'bug-2', 'BUGS-1', 'BUG-UI-1', 'H1.1', 'H10'].filter((id) =>
      new Sight({ board: null, prefix }).admits({ id, board: '' }),
    );
  expect(['BUG', 'BU', 'H', 'H1'].map(admitted)).toEqual([['BUG-1', 'bug-2', 'BUG-UI-1'], [], ['H1.1', 'H10'], []]);
});

test('turns come back with time', () => {
  let now = 0;
  const limit = new RateLimit(2, () => now);
  expect(['a', 'a', 'a', 'b'].map((name) => limit.take(name))).toEqual([0, 0, 30, 0]);
  now = 30_000;
  expect([limit.take('a'), limit.take('a')]).toEqual([0, 30]);
});

test('a limited key neither reads nor changes a file beyond its items', async () => {
  const folder = makeFolder({
    ...configFile(),
    ...itemFile('TASK-1', {}, '[[The leak]], [[The plan]] and [[Nothing]]'),
    '.kanban/templates/task.md': 'Template',
    'kanban-work/bugs/The leak.md': file('BUG-7', ''),
    'kanban-work/tasks/The plan.md': file('TASK-2', ''),
    'kanban-work/notes.md': 'A note',
    'code.js': '1',
  });
  const store = new BoardStore(findProject(folder, process.env), { onWarning() {} }, { ask: async () => true });
  const limit = { board: null, prefix: 'TASK' };
  const limited = storeWithin(store, limit);
  const seen = await limited.readLocal();
  expect(seen.readText(seen.require('TASK-1'))).toContain('hidden, [[The plan]] and [[Nothing]]');
  expect(seen.snapshot.list('kanban-work/')).toEqual(['TASK-1.md', 'tasks/']);
  const paths = ['.kanban/templates/task.md', '.kanban/templates/../../code.js', 'code.js', 'kanban-work/notes.md'];
  expect(paths.filter((path) => seen.snapshot.read(path))).toEqual([paths[0]]);
  expect(() => limited.loader).toThrow('needs a key for the whole project');

  const whole = await store.read();
  const remove = (path: string) => () =>
    keptWithin(new Sight(limit), whole, { files: [{ path, content: null }] }, { files: [] });
  for (const path of ['kanban-work/bugs/The leak.md', 'kanban-work/notes.md', 'code.js'])
    expect(remove(path)).toThrow('reaches beyond this key');
  expect(remove('kanban-work/TASK-1.md')()).toEqual([{ path: 'kanban-work/TASK-1.md', content: null }]);
});
