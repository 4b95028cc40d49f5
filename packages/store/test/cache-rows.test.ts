import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeRows, FileRows } from '../src/cache/file-rows.ts';

const text = fc.oneof(
  fc.constantFrom('', "'", '"', '\\', '\0', '\ud800', 'null', '[]', 'ready'),
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string(),
);
const facts = fc.record(
  {
    kind: fc.constantFrom('fields', 'note'),
    id: text,
    title: text,
    tags: fc.array(text, { maxLength: 2 }),
    priorityRank: fc.integer({ min: -1, max: 2 }),
    lastMove: fc.record({ status: text, at: text }),
  },
  { requiredKeys: ['kind'] },
);
const stamp = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
const rows = fc.uniqueArray(fc.record({ path: text, hash: fc.uuid(), facts, stamp }), {
  comparator: (a, b) => a.path === b.path || a.hash === b.hash,
});
const KEYS = ['kind', 'id', 'title', 'tags', 'priorityRank', 'lastMove', 'assignee'];
const plain = ({ path, hash, facts }) => ({ path, hash, facts: KEYS.map((key) => facts[key]) });

test('every stored file is found by its path and by its hash, with its facts and stamp', () => {
  fc.assert(
    fc.property(rows, (given) => {
      const stored = new FileRows(encodeRows(given));
      expect(stored.count).toBe(given.length);
      for (const file of given) {
        const row = stored.rowOf(file.path);
        expect(plain(stored.at(row))).toEqual(plain(file));
        expect(plain(stored.withHash(file.hash))).toEqual(plain(file));
        expect([...stored.stamps.subarray(row * 4, row * 4 + 4)]).toEqual(file.stamp);
      }
      expect([stored.rowOf('a path that is not stored'), stored.withHash('8')]).toEqual([undefined, undefined]);
    }),
  );
});
