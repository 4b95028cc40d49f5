import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyHash, idAfter, idKey, parseTime, pathMatcher, requirePrefix, sortItems } from '../src/index.ts';
import { findLoops, findPath } from '../src/rules/cycles.ts';

test('loops are exactly the groups of nodes that reach one another', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 }), (graph) => {
      const edges = (node: number) => graph[node];
      const reaches = (from: number, to: number) => findPath(from, to, edges) !== undefined;
      const loops = findLoops(graph.keys(), edges);
      for (const node of graph.keys()) {
        const group = [...graph.keys()].filter((other) => reaches(node, other) && reaches(other, node));
        expect(loops.find((loop) => loop.includes(node))?.toSorted() ?? []).toEqual(group);
      }
    }),
  );
});

test('a loop of 100,000 nodes needs no deep stack', () => {
  const next = (node: number) => [(node + 1) % 100_000];
  expect([findLoops([0], next)[0].length, findPath(0, 0, next)?.length]).toEqual([100_000, 100_001]);
});

test('an ID keeps its key under padding, case and Unicode form, and the next one is new', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('EXP', 'IDEA-R', 'ÉXP', 'H130.'),
      fc.array(fc.bigInt(0n, 10n ** 20n)),
      fc.nat(4),
      (prefix, numbers, zeros) => {
        const lead = prefix.endsWith('.') ? prefix : `${prefix}-`;
        const taken = numbers.map((number) => `${lead}${'0'.repeat(zeros)}${number}`.toLowerCase().normalize('NFD'));
        expect(taken.map(idKey)).toEqual(numbers.map((number) => `${lead}${number}`));
        expect(taken.map(idKey)).not.toContain(idKey(idAfter(prefix, taken)));
      },
    ),
  );
});

test.each(['../x', 'a b', '1A', 'A-', 'H.', 'A\n'])('%j is no prefix', (text) => {
  expect(() => requirePrefix(text)).toThrow('Not an ID prefix');
});

test.each([
  ['**/archive/**', 'work/archive/a.md', true],
  ['**/archive/**', 'archive/a.md', false],
  ['work/*', 'work/deep/a.md', true],
  ['work/?.md', 'work/ab.md', false],
  ['*[!0-4].md', 'a5.md', true],
  ['*[9-0].md', 'a[9-0].md', true],
  ['a.md', 'a-md', false],
  ['née (old)/*', 'née (old)/a.md', true],
  ['*', 'a.md', true],
])('the pattern %j on %j is %s', (pattern, path, expected) => {
  expect(pathMatcher([pattern])(path)).toBe(expected);
});

test.each([
  ['2026-02-02T10:00:00Z', Date.UTC(2026, 1, 2, 10)],
  ['2026-02-02 10:00:00.250 +0530', Date.UTC(2026, 1, 2, 4, 30, 0, 250)],
  ['2026-02-02T10:00:00.104729', new Date(2026, 1, 2, 10, 0, 0, 104).getTime()],
  ['2026/2/2', new Date(2026, 1, 2).getTime()],
  ['2026-02-30', null],
  ['2026-02-30T10:00:00', null],
  ['2026-02-02T25:00:00', null],
  ['02/03/2026', null],
])('the time %j', (text, expected) => {
  expect(parseTime(text)).toBe(expected);
});

test("the body hash is the Python tool's, whatever the line ends and trailing space", () => {
  expect(bodyHash('---\r\nid: A-1\r\n---\r\n\r\n# T  \r\n\r\nHello\r\n\r\n## Comments\r\n')).toBe(
    'f3eb80d361714ea3841296e1cd2fa4eb4dad2611e7d1f9120492a84aa8917173',
  );
});

test('sorting with a limit gives the start of the whole order', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.integer(), { maxLength: 60, size: 'max' }),
      fc.integer({ min: 1, max: 20 }),
      (numbers, limit) => {
        expect(sortItems(numbers, (number) => [number], limit)).toEqual(
          numbers.toSorted((a, b) => a - b).slice(0, limit),
        );
      },
    ),
  );
});
