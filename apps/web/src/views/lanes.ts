import { type Board, type BoardView, groupBy, holdsFinished, type Item } from '@yurtle-kanban/board';
import { groupRows, requireField } from '@yurtle-kanban/board/fields';
import type { LanesJson } from '../listings.ts';
import { columnJson } from './board.ts';
import { cardMaker, valueJson } from './listed-card.ts';

export interface LaneOptions {
  field: string | undefined;
  /** Of each column in each lane. */
  cards: number;
  lanes: number;
  /** The values of lanes. Each mention gives that lane four times as many cards. */
  more: readonly string[];
}

/** With a field, `view` must hold all of its items. */
export function lanesJson(board: Board, view: BoardView, options: LaneOptions): LanesJson {
  const field = options.field === undefined ? undefined : requireField(board, options.field);
  const all = view.columns.flatMap(({ items }) => items);
  const whole = { value: null, count: view.totalItems, estimate: 0, positions: [...all.keys()] };
  const groups = field ? groupRows(board, field, all, all) : [whole];
  const lanes = groups.slice(0, options.lanes).map((group) => {
    const named = valueJson(board, field?.name ?? '', group);
    const most = options.cards * 4 ** options.more.filter((value) => value === named.value).length;
    const byColumn = groupBy(
      group.positions.map((position) => all[position] as Item),
      ({ column, status }) => `${status} ${column}`,
    );
    const cells = view.columns.map(({ id, status, count }) => {
      const items = byColumn.get(`${status} ${id}`) ?? [];
      return { total: field ? items.length : count, items: items.slice(0, most) };
    });
    return { ...named, estimate: group.estimate, cells };
  });
  const shown = lanes.flatMap(({ cells }) => cells.flatMap(({ items }) => items));
  const cardOf = cardMaker(board, shown, field ? [field.name] : []);
  return {
    name: view.name,
    total: view.totalItems,
    field: field?.name ?? null,
    columns: view.columns.map((column) => ({
      ...columnJson(column),
      is_ranked: !holdsFinished(column),
    })),
    lane_count: groups.length,
    lanes: lanes.map((lane) => ({
      ...lane,
      cells: lane.cells.map(({ total, items }) => ({ total, cards: items.map(cardOf) })),
    })),
  };
}
