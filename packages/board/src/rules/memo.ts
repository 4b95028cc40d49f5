import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';

/** A place to keep what was worked out about items. A board never changes, so it holds for as long as the board lives. */
export function perBoard<Value>(): (board: Board) => Map<Item, Value> {
  const maps = new WeakMap<Board, Map<Item, Value>>();
  return (board) => {
    if (!maps.has(board)) maps.set(board, new Map());
    return maps.get(board) as Map<Item, Value>;
  };
}
