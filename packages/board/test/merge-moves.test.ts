import { appendHistory, parseDocument, removeField, setField } from '@yurtle-kanban/yurtle';
import { expect, test } from 'vitest';
import { mergeFile } from '../src/merge/index.ts';

const BASE = '---\nid: TASK-1\nstatus: ready\n---\n\n- [ ] One\n- [ ] Two\n';

function move(text: string, status: string, minute: number) {
  const at = { dateTime: `2026-01-05T09:0${minute}:00+00:00` };
  return appendHistory(setField(text, 'status', status), [
    ['status', { name: status }],
    ['at', at],
    ['by', 'ann'],
  ]);
}
const claimed = setField(setField(move(BASE, 'in_progress', 1), 'assignee', 'ann'), 'lease', '2h');
const moveOn = (status: string) => removeField(move(claimed, status, 2), 'lease');

function merge(ours: string, theirs: string) {
  const [base, one, other] = [BASE, ours, theirs].map((text) => Buffer.from(text));
  const { content, conflicts } = mergeFile('a.md', { base, ours: one, theirs: other }, 7);
  return { text: Buffer.from(content).toString(), conflicts };
}

test.each([
  ['a move after a claim', moveOn('review')],
  ['a release, which leaves the fields as they first were', removeField(moveOn('ready'), 'assignee')],
])('the side with the longer history has the status: %s', (_, ahead) => {
  expect(parseDocument(ahead, '').history).toHaveLength(2);
  expect(merge(claimed, ahead)).toEqual({ text: ahead, conflicts: [] });
  expect(merge(ahead, claimed)).toEqual({ text: ahead, conflicts: [] });
});

test.each([
  ['two moves that neither side knew of', moveOn('blocked'), ['status']],
  ['a status that was set by hand', setField(claimed, 'status', 'done'), ['status']],
  ['someone who was assigned after the claim', setField(claimed, 'assignee', 'bob'), ['assignee']],
])('%s stays a conflict', (_, behind, conflicts) => {
  expect(merge(behind, moveOn('review')).conflicts).toEqual(conflicts);
});

test.each([
  ['after', '- [ ] Two\n', '- [ ] Two\n- [ ] New\n', '- [ ] One\n- [x] Two\n- [ ] New\n'],
  ['before', '- [ ] Two\n', '- [ ] New\n- [ ] Two\n', '- [ ] One\n- [ ] New\n- [x] Two\n'],
])('a tick merges with a new line right %s it', (_, line, lines, merged) => {
  const [ticked, longer] = [BASE.replace('[ ] Two', '[x] Two'), BASE.replace(line, lines)];
  for (const { text, conflicts } of [merge(ticked, longer), merge(longer, ticked)])
    expect([text.slice(text.indexOf('- [')), conflicts]).toEqual([merged, []]);
});
