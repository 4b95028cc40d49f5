import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchComments } from '../src/merge/comments.ts';
import { type Baseline, remember } from '../src/merge/facts.ts';
import { mergeFacts } from '../src/merge/three-way.ts';

test.each([
  ['title', 'a', 'b', 'a', 'push', 'b'],
  ['title', 'a', 'a', 'b', 'pull', 'b'],
  ['title', 'a', 'b', 'b', 'agreed', 'b'],
  ['title', 'a', 'b', 'c', 'conflict', ''],
  ['labels:bug', 'bug', '', 'Bug', 'push', ''],
  ['labels:bug', ['bug', ''], 'bug', '', 'apart', ''],
  ['body', 'a\n\nb', 'A\n\nb', 'a\n\nB', 'both', 'A\n\nB'],
  ['body', 'a\n\nb', 'A\n\nB', 'a\n\nB', 'push', 'A\n\nB'],
  ['body', 'a', 'b', 'c', 'conflict', ''],
  ['body', 'a', '', 'b', 'conflict', ''],
])('%s that was %j, and is %j here and %j there: %s', (key, was, ours, theirs, action, value) => {
  const steps = mergeFacts({ [key]: was } as Baseline, new Map([[key, ours]]), new Map([[key, theirs]]));
  expect(steps).toMatchObject([{ key, action, value }]);
});

test('only an unchanged side is overwritten, and a second merge leaves only the conflicts', () => {
  const facts = fc.dictionary(
    fc.constantFrom('title', 'state', 'parent', 'comments:1'),
    fc.constantFrom('a', 'b', 'c'),
  );
  const property = fc.property(facts, facts, facts, (was, here, there) => {
    const [baseline, ours, theirs] = [{ ...was }, new Map(Object.entries(here)), new Map(Object.entries(there))];
    const steps = mergeFacts(baseline, ours, theirs);
    for (const { key, action, value } of steps.filter((step) => step.action !== 'conflict')) {
      if (action !== 'agreed') expect((action === 'pull' ? here : there)[key]).toBe(was[key]);
      for (const side of [ours, theirs]) side.set(key, value);
      remember(baseline, key, value, value);
    }
    expect(new Set(mergeFacts(baseline, ours, theirs))).toEqual(
      new Set(steps.filter(({ action }) => action === 'conflict')),
    );
  });
  fc.assert(property);
});

test('comments of one author and minute are told apart by their text', () => {
  const candidates = ['one', 'two', 'three'].map((text) => ({ id: text, stamps: ['s'], texts: [text], isSure: true }));
  const match = (...texts: string[]) =>
    matchComments(
      texts.map((text) => ({ stamp: 's', text })),
      candidates,
    );
  expect(match('two', 'three')).toEqual(['two', 'three']);
  expect(match('one', 'edited', 'three', 'new')).toEqual(['one', 'two', 'three', undefined]);
});
