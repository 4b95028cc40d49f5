import { type Board, boardNamed, type Item, KanbanError } from '@yurtle-kanban/board';
import {
  type BoardMetrics,
  boardMetrics,
  type Flow,
  flowOf,
  type ItemMetrics,
  itemMetrics,
  type Moves,
  type Timeline,
  timelineOf,
} from '@yurtle-kanban/board/process';
import type { BoardStore } from '@yurtle-kanban/store';
import type { Derivation } from '@yurtle-kanban/store/cache';

const MOVES: Derivation<Moves> = {
  name: 'history',
  async load() {
    const { parseDocument } = await import('@yurtle-kanban/yurtle');
    return (text) =>
      parseDocument(text, '').history.map(({ status, at, details }) =>
        details.column ? [status, at, details.column] : [status, at],
      );
  },
};

const LONGEST_SPAN = 3660;

export async function measureItem(store: BoardStore, board: Board, id: string): Promise<ItemMetrics> {
  const item = board.require(id);
  return itemMetrics(timelineOf(item, (await MOVES.load())(board.readText(item)), board.settingsOf(item)), store.now());
}

export async function measureBoard(
  store: BoardStore,
  board: Board,
  name: string | undefined,
  weeks: number,
): Promise<BoardMetrics> {
  const { current, archived } = await boardTimelines(store, board, name);
  return boardMetrics(current, archived, store.now(), requireSpan('weeks', weeks));
}

export async function measureFlow(
  store: BoardStore,
  board: Board,
  name: string | undefined,
  days: number,
): Promise<Flow> {
  const { current, archived } = await boardTimelines(store, board, name);
  return flowOf(current.concat(archived.filter(({ item }) => item.finished)), store.now(), requireSpan('days', days));
}

function requireSpan(unit: string, span: number): number {
  if (Number.isInteger(span) && span >= 1 && span <= LONGEST_SPAN) return span;
  throw new KanbanError('invalid_input', `The number of ${unit} should be from 1 to ${LONGEST_SPAN}, not ${span}`);
}

async function timelinesOf(store: BoardStore, board: Board, items: readonly Item[]): Promise<Timeline[]> {
  const moves = await store.derived.of(MOVES, board, items);
  return items.map((item, index) => timelineOf(item, moves[index] ?? [], board.settingsOf(item)));
}

/** The timelines of one configured board: the named one, else the current one. */
async function boardTimelines(
  store: BoardStore,
  board: Board,
  name: string | undefined,
): Promise<{ current: Timeline[]; archived: Timeline[] }> {
  const settings = boardNamed(board.config, name ?? store.currentBoardName(board));
  return {
    current: await timelinesOf(store, board, board.itemsOn(settings)),
    archived: await timelinesOf(
      store,
      board,
      board.archived.filter((item) => item.board === settings.name),
    ),
  };
}
