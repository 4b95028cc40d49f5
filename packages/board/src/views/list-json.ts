import type { Board } from '../board.ts';
import { chosenValues } from '../fields/chosen.ts';
import type { Scalar } from '../fields/field.ts';
import type { Item } from '../items/item.ts';
import type { ListPage } from './arrange.ts';

export interface GroupJson {
  value: Scalar | null;
  count: number;
  estimate: number;
  /** Those on this page. */
  ids: string[];
}

export interface ListJson<Row = object> {
  items: Row[] | Record<string, unknown>[];
  total: number;
  cursor: string | null;
  groups?: GroupJson[];
}

/** A page with its groups. `rowsOf` gives the rows, unless the list was asked for only some fields. */
export function listJson<Row>(board: Board, page: ListPage, rowsOf: (items: Item[]) => Row[]): ListJson<Row> {
  const { items, total, cursor, fields, groups } = page;
  return {
    items: fields ? chosenValues(board, items, fields) : rowsOf(items),
    total,
    cursor,
    ...(groups && {
      groups: groups.map(({ positions, ...group }) => ({
        ...group,
        ids: positions.map((at) => (items[at] as Item).id),
      })),
    }),
  };
}
