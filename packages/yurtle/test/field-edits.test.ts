import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument, removeField, setField, setList, YurtleError } from '../src/index.ts';
import { anyText, doc, ITEM, markdown, messyYaml, move } from './samples.ts';

const fieldsOf = (text: string) => ({ ...parseDocument(text, 'a.md').fields });

test.each([
  ['a missing key is added at the end', 'id: 1\n# last', 'id: 1\n# last\na: new'],
  ['a comment stays', 'a: low  # why\nz: 1', 'a: new  # why\nz: 1'],
  ['a quoted key is found', "'a': x", "'a': new"],
  ['a key in capitals is found', 'A:   x', 'A:   new'],
  ['an empty value is filled', 'a:\nz: 1', 'a: new\nz: 1'],
  ['an empty value keeps its comment', 'a: # who?\nz: 1', 'a: new # who?\nz: 1'],
  ['a block list goes', 'a: # team\n  - x\n  - y\n# about z\nz: 1', 'a: new # team\n# about z\nz: 1'],
  ['a block scalar goes', 'a: |\n  x\n\n  y\n\nz: 1', 'a: new\n\nz: 1'],
  ['a slip in it goes', 'a: @sam # lead', 'a: new # lead'],
  ['a slip elsewhere stays', 't: a: b\na: x\nl:\n\t- y', 't: a: b\na: new\nl:\n\t- y'],
  ['the repeat that counts is changed', 'a: 1\na: 2', 'a: 1\na: new'],
  ['indented frontmatter stays so', '  id: 1', '  id: 1\n  a: new'],
])('setField: %s', (_, before, after) => {
  expect(setField(doc(before, 'body'), 'a', 'new')).toBe(doc(after, 'body'));
});

test('setField gives a plain note frontmatter', () => {
  expect(setField('# Note\n', 'id', 'A-1')).toBe('---\nid: A-1\n---\n# Note\n');
});

test.each([
  ['a: 1 # c\nz: 1', 'z: 1'],
  ['y: 1\nA:\n  - x\n# about z\nz: 1\na: 2', 'y: 1\n# about z\nz: 1'],
  ['z: 1', 'z: 1'],
])('removeField: %j', (before, after) => {
  expect(removeField(doc(before), 'a')).toBe(doc(after));
});

test.each([
  ['a missing list', 'z: 1', ['b'], 'z: 1\na: [b]'],
  ['null', 'a: null', ['b'], 'a: [b]'],
  ['a string', 'a: b, c', ['b', 'c', 'd'], 'a: [b, c, d]'],
  ['a flow list', "a: [ 'b',c ] # c", ['b', 'c', 'no'], 'a: [ \'b\',c,"no" ] # c'],
  ['an entry with a comma', 'a: ["b, c"]', ['b, c', 'd'], 'a: ["b, c", d]'],
  ['an impossible date', 'a: [2026-02-30]', ['2026-02-30', 'd'], 'a: [2026-02-30, d]'],
  [
    'a block list',
    'a:\n- b # one\n# about c\n- c\n- d\nz: 1',
    ['c', 'b', 'e'],
    'a:\n# about c\n- c\n- b # one\n- e\nz: 1',
  ],
  ['a block list that empties', 'a:\n  - b\nz: 1', [], 'a: []\nz: 1'],
  ['a list with tabs', 'a:\n\t- b', ['b', 'c'], 'a:\n\t- b\n  - c'],
  ['a tall flow list', 'a: [\n  b, # one\n  c # two\n]', ['b', 'c', 'd'], 'a: [\n  b, # one\n  c, # two\n  d,\n]'],
  ['a wrapped flow list', 'a: [b, # one\n  c, d]', ['b', 'c', 'e'], 'a: [b, # one\n  c, e]'],
])('setList: %s', (_, before, entries, after) => {
  expect(setList(doc(before), 'a', entries)).toBe(doc(after));
});

test('edits that would do harm are refused', () => {
  expect(() => setList(doc('a: {b: c}'), 'a', ['x'])).toThrow(/holds a map/);
  expect(() => setField(doc('a: &x 1\nb: *x'), 'a', 2)).toThrow(/anchors/);
  expect(() => setField(doc('b: [1'), 'a', 2)).toThrow(expect.objectContaining({ name: 'YurtleError', line: 2 }));
  expect(() => setField(doc('@prefix a: <urn:a> .'), 'a', 2)).toThrow(/no YAML frontmatter/);
});

test('old lines keep their ends, and new ones take the usual one', () => {
  const mixed = '---\r\nid: 1\na: x\nz: 1\r\n---\r\nbody\r\n';
  expect(setField(setField(mixed, 'b', 'y2'), 'a', 'new')).toBe(
    '---\r\nid: 1\na: new\nz: 1\r\nb: y2\r\n---\r\nbody\r\n',
  );
});

test('setting any text changes one line and reads back the same', () => {
  fc.assert(
    fc.property(anyText, markdown, fc.constantFrom('\n', '\r\n', '\r'), (title, body, lineEnd) => {
      const before = (move(ITEM, 'ready') + body).replaceAll('\n', lineEnd);
      const after = setField(before, 'title', title);
      expect(fieldsOf(after)).toEqual({ ...fieldsOf(before), title });
      expect(after.split(lineEnd).toSpliced(2, 1)).toEqual(before.split(lineEnd).toSpliced(2, 1));
    }),
  );
});

test('on any frontmatter an edit is refused, or changes its own key and no other', () => {
  const edits = fc.oneof(
    anyText.map((value) => ({ value, apply: (text: string, key: string) => setField(text, key, value) })),
    fc
      .array(fc.oneof(anyText, fc.constantFrom('x', 'y')), { maxLength: 3 })
      .map((value) => ({ value, apply: (text: string, key: string) => setList(text, key, value) })),
    fc.constant({ value: undefined, apply: removeField }),
  );
  fc.assert(
    fc.property(messyYaml, fc.constantFrom('a', 'b', 'c'), edits, (yaml, key, { value, apply }) => {
      const before = doc(`first: 1 # kept\n${yaml}`, 'body');
      let after: string;
      try {
        after = apply(before, key);
      } catch (error) {
        expect(error).toBeInstanceOf(YurtleError);
        return;
      }
      expect(fieldsOf(after)).toEqual({ ...fieldsOf(before), [key]: value });
      expect(after).toMatch(/^---\nfirst: 1 # kept\n.*---\nbody$/s);
    }),
  );
});
