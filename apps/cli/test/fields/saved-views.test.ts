import { configFile, itemFile, makeFolder, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, yk } from '../run.ts';

const CONFIG = '.kanban/config.yaml';
const ITEMS = {
  ...itemFile('TASK-1', { title: 'Paint', assignee: 'Sam', milestone: '"a, b"' }),
  ...itemFile('TASK-2', { title: 'Mend', assignee: 'kim', milestone: 'c' }),
  ...itemFile('TASK-3', { title: 'Paint again', milestone: 'a' }),
};

test.each([
  ['assignee=sam,""', ['TASK-1', 'TASK-3']],
  ['assignee!="",sam', ['TASK-2']],
  ['milestone="a, b",c', ['TASK-1', 'TASK-2']],
])('a list of values may hold none and quoted ones: %s', async (condition, expected) => {
  const root = makeFolder({ ...configFile(), ...ITEMS });
  expect(await ids(root, 'list', '--where', condition, '--sort', 'id')).toEqual(expected);
});

test.each([
  'kanban:\n  paths: {root: kanban-work/} # ours\n',
  'kanban: {paths: {root: kanban-work/}}\n',
  'kanban:\n  paths: {root: kanban-work/}\nviews:\n  other:\n    open: true\n',
  'version: "2.0"\nboards:\n  - { name: main, preset: software, path: kanban-work/ }\n',
])('a view is saved, replaced and removed, and the rest of the config stays: %j', async (config) => {
  const root = makeFolder({ [CONFIG]: config, ...ITEMS });
  await yk(root, 'view', 'save', 'no: #1', '--where', 'assignee=kim');
  expect(await ids(root, 'list', '--view', 'no: #1')).toEqual(['TASK-2']);
  await yk(root, 'view', 'save', 'NO: #1', '--text', 'paint', '--sort=-id');
  expect(await ids(root, 'list', '--view', 'no: #1')).toEqual(['TASK-3', 'TASK-1']);
  await yk(root, 'view', 'remove', 'no: #1');
  expect(readText(root, CONFIG).replace(/ *views:\n$|, views: \{\}/, '')).toBe(config);
});

test('a view that a list would refuse is not saved', async () => {
  const root = makeFolder({ ...configFile(), ...ITEMS });
  expect(await refusal(root, 'view', 'save', 'x', '--where', 'colour=red')).toContain('colour');
  expect(readText(root, CONFIG)).not.toContain('views');
});
