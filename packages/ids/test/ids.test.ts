import { expect, test } from 'vitest';
import { ALLOCATIONS_FILE, nextFreeId, refuseTaken, reservedIds, takenIn, withReservations } from '../src/index.ts';

const files = (allocations = '', removed = []) => ({
  read: (path) => (path === ALLOCATIONS_FILE ? new TextEncoder().encode(allocations) : undefined),
  list: () => removed,
});
const NOWHERE = { reserved: [], files: [] };
const empty = { snapshot: files(), files: [] };

test.each([
  ['an id', { snapshot: files(), files: [{ path: 'a/x.md', facts: { id: 'feat-7' } }] }, NOWHERE],
  ["a file's name", { snapshot: files(), files: [{ path: 'a/FEAT-007-x.md', facts: {} }] }, NOWHERE],
  ['a removed item', { snapshot: files('', ['FEAT-007.ttl']), files: [] }, NOWHERE],
  ['a reservation', { snapshot: files('[{"id":"FEAT-007"}]'), files: [] }, NOWHERE],
  ['another place', empty, takenIn(files(), 'on origin', [{ path: 'x.md', id: 'FEAT-007' }])],
])('the next ID passes one that is held by %s', (_, here, elsewhere) => {
  expect(nextFreeId('FEAT', here, elsewhere)).toBe('FEAT-008');
});

test('a refusal names the place', () => {
  const elsewhere = takenIn(files(), 'on origin', [{ path: 'x.md', id: 'FEAT-007' }]);
  expect(() => refuseTaken('feat-7', empty, elsewhere)).toThrow('The ID feat-7 is taken by x.md on origin');
  expect(() => takenIn(files('{'), 'on origin', [])).toThrow('is not valid JSON (on origin)');
});

test('old reservations are cut, but never the highest of a prefix', () => {
  const ids = ['BUG-900', ...Array.from({ length: 150 }, (_, index) => `FEAT-${index + 1}`)];
  const kept = reservedIds(files(withReservations(files(), ids, { by: 'sam', at: '2026-01-01' })));
  expect([kept.length, kept[0], kept.at(-1)]).toEqual([100, 'BUG-900', 'FEAT-150']);
});
