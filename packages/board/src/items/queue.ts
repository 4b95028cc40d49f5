// The order of a board on which items were put at exact places.
import type { Board } from '../board.ts';
import { listOrder, type Order, pickOrder, type Sortable, sortItems } from './order.ts';

const placedBoards = new WeakMap<Board, boolean>();

/** Whether `rank --before` or `--after` was used. Until then, lists and exports keep the orders that scripts know. */
export function followsQueue(board: Board): boolean {
  const isPlaced = ({ rankPlace }: Sortable): boolean => rankPlace !== undefined;
  const placed = board.lookUp('placed');
  const follows = placedBoards.get(board) ?? (placed.items.some(isPlaced) || placed.archived.some(isPlaced));
  placedBoards.set(board, follows);
  return follows;
}

/** The order of a list. */
export function shownOrder(board: Board, usual: Order<Sortable> = listOrder(board.config)): Order<Sortable> {
  return followsQueue(board) ? pickOrder : usual;
}

/** The rows in pick order, or as they are on a board that does not follow its queue. */
export function inQueueOrder<Row extends Sortable>(board: Board, rows: readonly Row[]): readonly Row[] {
  return followsQueue(board) ? sortItems<Row>(rows, pickOrder) : rows;
}
