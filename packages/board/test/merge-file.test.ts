import { expect, test } from 'vitest';
import { mergeFile } from '../src/merge/index.ts';

const ALLOCATIONS = '.kanban/_ID_ALLOCATIONS.json';
const record = (id: string, day: number) => ({ id, allocated_at: `2026-02-0${day}T10:00:00` });
const json = (value: unknown) => Buffer.from(JSON.stringify(value, null, 2));
const item = (yaml: string, encoding: BufferEncoding) => Buffer.from(`---\n${yaml}\n---\n`, encoding);
const merge = (path: string, base: Buffer, ours: Buffer, theirs: Buffer) =>
  mergeFile(path, { base, ours, theirs }, 7)?.content;

test('allocations are united by time, and those that a side cut as old stay cut', () => {
  const [old, kept, first, second] = [record('A-1', 1), record('A-2', 2), record('B-1', 3), record('A-3', 4)];
  expect(merge(ALLOCATIONS, json([old, kept]), json([kept, second]), json([old, kept, first]))).toEqual(
    json([kept, first, second]),
  );
  expect(merge(ALLOCATIONS, Buffer.alloc(0), json([second]), json([first]))).toEqual(json([first, second]));
});

test('what is no list of allocations, no item or no text is left to git', () => {
  expect(merge(ALLOCATIONS, json([]), json({}), json([1]))).toBeUndefined();
  expect(merge(ALLOCATIONS, json([]), Buffer.from('[1,'), json([1]))).toBeUndefined();
  expect(merge('notes.md', Buffer.from('a'), Buffer.from('b'), Buffer.from('c'))).toBeUndefined();
  expect(merge('a.md', item('a: 1', 'utf8'), item('a: 2', 'utf8'), Buffer.from('\0\0\0'))).toBeUndefined();
});

test.each(['utf16le', 'latin1'] as const)('an item in %s keeps its encoding', (encoding) => {
  const [base, ours, theirs, both] = ['a: é', 'a: è', 'a: é\nb: 1', 'a: è\nb: 1'].map((yaml) => item(yaml, encoding));
  expect(merge('a.md', base, ours, theirs)).toEqual(both);
});

test('a code page on one side and UTF-8 on the other merge to UTF-8', () => {
  expect(merge('a.md', item('a: x', 'utf8'), item('a: é', 'latin1'), item('a: x\nb: 日', 'utf8'))).toEqual(
    item('a: é\nb: 日', 'utf8'),
  );
});
