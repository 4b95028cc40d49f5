import { type Board, sortItems } from '@yurtle-kanban/board';
import { rankItem, textFile, withChanges } from '@yurtle-kanban/board/operations';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pickOrder } from '../../board/src/items/order.ts';
import { KanbanService } from '../src/index.ts';

async function boardMaker() {
  const { board } = await (await KanbanService.open(makeFolder(configFile()))).run('list', {});
  return (items: object[]) =>
    withChanges(
      board,
      items
        .flatMap((fields, n) => Object.entries(itemFile(`TASK-${n}`, fields)))
        .map(([path, text]) => textFile(path, text)),
    );
}

const queueOf = (board: Board) => sortItems(board.handles, pickOrder).map(({ id }) => id);

/** Places an item, and checks that nothing else moved. */
function place(board: Board, id: string, side: string, other: string, mostFiles: number) {
  const expected = queueOf(board).filter((each) => each !== id);
  expected.splice(expected.indexOf(other) + (side === 'after' ? 1 : 0), 0, id);
  const { files } = rankItem.plan({ board }, { id, [side]: other });
  const after = withChanges(board, files);
  expect(queueOf(after)).toEqual(expected);
  expect(files.length).toBeLessThanOrEqual(mostFiles);
  expect(after.warnings).toEqual([]);
  return after;
}

test('any placing on any board is exact', async () => {
  const make = await boardMaker();
  const item = fc.record(
    {
      priority_rank: fc.integer({ min: -1, max: 4 }),
      priority: fc.constantFrom('high', 'low', 'Very odd'),
      status: fc.constantFrom('ready', 'done'),
      rank_place: fc.constantFrom('low TASK-1 a1', 'nonsense'),
    },
    { requiredKeys: [] },
  );
  const move = fc.tuple(fc.nat(6), fc.constantFrom('before', 'after'), fc.nat(6)).filter(([a, , b]) => a !== b);
  fc.assert(
    fc.property(fc.array(item, { minLength: 7, maxLength: 7 }), fc.array(move, { maxLength: 8 }), (items, moves) => {
      const ties = items.filter(({ rank_place }) => rank_place).length;
      moves.reduce(
        (board, [a, side, b]) => place(board, `TASK-${a}`, side, `TASK-${b}`, Math.max(3, ties + 1)),
        make(items),
      );
    }),
  );
});

test.each([
  ['unranked', () => ({})],
  ['densely ranked', (n: number) => ({ priority_rank: n + 1 })],
])('80 inserts at one spot among %s items change one file each', async (_, fields) => {
  let board = (await boardMaker())(Array.from({ length: 120 }, (_, n) => fields(n)));
  for (let n = 20; n < 100; n++)
    board = place(board, `TASK-${n}`, n % 2 ? 'before' : 'after', `TASK-${n === 20 ? 10 : n - 1}`, 1);
});
