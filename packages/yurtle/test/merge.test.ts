import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  appendComment,
  parseDocument,
  readBody,
  removeField,
  replaceDescription,
  setChecked,
  setField,
  setList,
} from '../src/index.ts';
import { mergeDocuments } from '../src/merge.ts';
import { anyText, doc, ITEM, markdown, messyYaml, move } from './samples.ts';

const merge = (base: string, ours: string, theirs: string) => mergeDocuments({ base, ours, theirs });
const read = (text: string) => parseDocument(text, 'a.md');
const comment = (text: string, content: string, minute: number) =>
  appendComment(text, { author: 'kim', at: new Date(2026, 0, 5, 9, minute), content });
const time = (minute: number) => new Date(Date.UTC(2026, 0, 5, 9, minute)).toISOString();

test.each([
  ['neighbouring fields', 'a: 1\nb: 1', 'a: 2\nb: 1', 'a: 1\nb: 2', 'a: 2\nb: 2'],
  ['new keys', 'a: 1', 'a: 1\nb: 1', 'a: 1\nc: 1', 'a: 1\nb: 1\nc: 1'],
  ['a removed key', 'a: 1\nb: 1', 'b: 1', 'a: 1\nb: 2', 'b: 2'],
  ['one value spelled two ways', 'a: 1', 'a: x', 'a: "x"', 'a: x'],
  ['a value and its comment', 'a: 1', 'a: 1 # why', 'a: 2', 'a: 2 # why'],
  ['a comment line', 'a: 1', '# why\na: 1', 'a: 2', '# why\na: 2'],
  ['a list', 'a: [p, q]', 'a: [q, r]', 'a: [p, q, s, r]', 'a: [q, s, r]'],
  ['a new list', 'z: 1', 'z: 1\na: [p]', 'z: 1\na: [q]', 'z: 1\na: [p, q]'],
  [
    'a block list',
    'a:\n  - p',
    'a:\n  - p\n  - q # ours',
    'a:\n  - p\n  - r # theirs',
    'a:\n  - p\n  - q # ours\n  - r # theirs',
  ],
  ['a nested map', 'm:\n  a: 1\n  b: 1', 'm:\n  a: 2\n  b: 1', 'm:\n  a: 1\n  b: 2', 'm:\n  a: 2\n  b: 2'],
  [
    'a block that keeps its blank line',
    'a: |+\n  x\n\nb: 1',
    'a: |+\n  x\n',
    'a: |+\n  x\n\nb: 1\nc: 1',
    'a: |+\n  x\n\nc: 1',
  ],
  ['a slip', 'a: @sam\nb: 1', 'a: @kim\nb: 1', 'a: @sam\nb: 2', 'a: @kim\nb: 2'],
])('%s merges cleanly', (_, base, ours, theirs, merged) => {
  expect(merge(doc(base), doc(ours), doc(theirs))).toEqual({ text: doc(merged), conflicts: [] });
});

test.each([
  ['an anchor that one side dropped and the other used', 'a: &x 1\nb: 1', 'a: 1\nb: 1', 'a: &x 1\nb: *x'],
  ['two slips that cannot both be read', 'a: 1\nb: 1', '\xa0a: 1\nb: 1', 'a: 1\nb: @sam'],
])('%s is a conflict, and not an unreadable file', (_, base, ours, theirs) => {
  expect(merge(doc(base), doc(ours), doc(theirs))).toEqual({
    text: doc(`<<<<<<< ours\n${ours}\n=======\n${theirs}\n>>>>>>> theirs`),
    conflicts: ['frontmatter'],
  });
});

test('two values for one field are a conflict around that field alone', () => {
  const [ours, theirs] = ['ready', 'done'].map((status, minute) =>
    move(setField(ITEM, 'status', status), status, time(minute)),
  );
  const { text, conflicts } = merge(ITEM, ours, theirs);
  expect(conflicts).toEqual(['status']);
  const marked = '<<<<<<< ours\nstatus: ready\n=======\nstatus: done\n>>>>>>> theirs';
  expect(text).toBe(move(ours, 'done', time(1)).replace('status: ready', marked));
});

test('a field that one side changed and the other removed is a conflict', () => {
  expect(merge(ITEM, removeField(ITEM, 'status'), setField(ITEM, 'status', 'done')).conflicts).toEqual(['status']);
});

test('two ticks in one checklist merge, and two rewrites of one line do not', () => {
  const base = doc('id: 1', '- [ ] a\n- [ ] b\n');
  expect(merge(base, setChecked(base, 4, true), setChecked(base, 5, true)).text).toBe(
    doc('id: 1', '- [x] a\n- [x] b\n'),
  );
  const { text, conflicts } = mergeDocuments(
    { base: ITEM, ours: replaceDescription(ITEM, 'A'), theirs: replaceDescription(ITEM, 'B') },
    { markerSize: 3 },
  );
  expect([conflicts, readBody(text).description]).toEqual([['body'], '<<< ours\nA\n===\nB\n>>> theirs']);
});

test('a first move and a first comment give the file that one after the other gives', () => {
  expect(merge(ITEM, comment(ITEM, 'hi', 1), move(ITEM, 'ready')).text).toBe(comment(move(ITEM, 'ready'), 'hi', 1));
});

test('a deleted comment stays deleted', () => {
  const base = comment(comment(ITEM, 'one', 1), 'secret', 2);
  expect(merge(base, comment(ITEM, 'one', 1), comment(base, 'three', 3)).text).toBe(
    comment(comment(ITEM, 'one', 1), 'three', 3),
  );
});

test('line ends are kept, or changed if one side changed them', () => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const [ours, theirs, both] = [
    setField(ITEM, 'a', 1),
    comment(ITEM, 'hi', 1),
    comment(setField(ITEM, 'a', 1), 'hi', 1),
  ];
  expect(merge(crlf(ITEM), crlf(ours), crlf(theirs)).text).toBe(crlf(both));
  expect(merge(ITEM, ours, crlf(theirs)).text).toBe(crlf(both));
});

const step = fc.oneof(
  fc.record({ kind: fc.constant('field'), key: fc.constantFrom('a', 'b', 'c', 'status'), value: anyText }),
  fc.record({ kind: fc.constant('tag'), value: fc.constantFrom('ui', 'api', 'no', 'a, b') }),
  fc.record({ kind: fc.constant('move'), value: anyText }),
  fc.record({ kind: fc.constant('comment'), value: markdown }),
);

/** Applies steps at the minutes `first`, `first + 2` and so on. */
function apply(start: string, steps, first: number) {
  return steps.reduce((text: string, { kind, key, value }, index: number) => {
    const minute = first + 2 * index;
    if (kind === 'field') return setField(text, key, value);
    if (kind === 'move') return move(text, 'ready', time(minute), value);
    if (kind === 'comment') return comment(text, value, minute);
    const tags = read(text).fields.tags as string[];
    return setList(text, 'tags', tags.includes(value) ? tags.filter((tag) => tag !== value) : [...tags, value]);
  }, start);
}

test('any two runs of edits merge without loss, and conflict only on fields that both changed', () => {
  const steps = fc.array(step, { maxLength: 4 });
  fc.assert(
    fc.property(steps, steps, steps, (common, ourSteps, theirSteps) => {
      const base = apply(ITEM, common, 0);
      const [ours, theirs] = [apply(base, ourSteps, 20), apply(base, theirSteps, 21)];
      const [b, o, t] = [base, ours, theirs].map((text) => read(text).fields);
      const keys = ['a', 'b', 'c', 'status'];
      const { text, conflicts } = merge(base, ours, theirs);
      expect(conflicts.toSorted()).toEqual(keys.filter((key) => new Set([b[key], o[key], t[key]]).size === 3));

      const resolved = text.replace(/^<{7} ours\n|^={7}\n[^\n]*\n>{7} theirs\n/gm, '');
      const { fields, history, faults } = read(resolved);
      expect(faults).toEqual([]);
      for (const key of keys) expect(fields[key]).toBe(o[key] === b[key] ? t[key] : o[key]);
      const isKept = (tag) => !b.tags.includes(tag) || (o.tags.includes(tag) && t.tags.includes(tag));
      expect(fields.tags.toSorted()).toEqual([...new Set([...o.tags, ...t.tags])].filter(isKept).sort());
      const united = (lists, key) =>
        [...new Map(lists.flat().map((each) => [each[key], each])).values()].sort((x, y) =>
          x[key].localeCompare(y[key]),
        );
      expect(history).toEqual(united([read(ours).history, read(theirs).history], 'at'));
      expect(readBody(resolved)).toMatchObject({
        description: 'Easy on the eyes.',
        comments: united([readBody(ours).comments, readBody(theirs).comments], 'createdAt'),
      });
    }),
  );
});

test('whatever the documents, a word that one side added is in the result', () => {
  const document = fc.tuple(messyYaml, markdown);
  fc.assert(
    fc.property(document, document, document, fc.nat(), (base, ours, theirs, place) => {
      const lines = theirs[1].split('\n');
      const body = lines.toSpliced(place % lines.length, 0, 'NEW').join('\n');
      const sides = [doc(...base), doc(...ours), doc(`new: FIELD\n${theirs[0]}`, body)];
      for (const { text } of [merge(sides[0], sides[1], sides[2]), merge(sides[0], sides[2], sides[1])]) {
        expect(text).toMatch(/FIELD.*NEW/s);
      }
    }),
  );
});
