import type { LaneJson, LanesJson, ListedCard } from '../../src/listings.ts';
import { cardWith, type Expected } from '../state/expected.ts';
import { entriesOf, sameValue } from '../state/fields.ts';

export type BoardColumn = LanesJson['columns'][number];

/** A column within a lane, by the lane's value and the column's ID. */
export interface Spot {
  lane: string;
  column: string;
}

/** What is on the screen, for the keys and the pointer. Collapsed lanes are left out, and collapsed columns are empty. */
export const shown: Pick<LanesJson, 'field' | 'columns' | 'lanes'> = { field: null, columns: [], lanes: [] };

export function cardsAt({ lane, column }: Spot): ListedCard[] {
  const index = shown.columns.findIndex(({ id }) => id === column);
  return shown.lanes.find(({ value }) => value === lane)?.cells[index]?.cards ?? [];
}

/** The board as it will be when the writes on their way have landed. It may have some of them already. */
export function boardAsExpected(board: LanesJson, guesses: readonly Expected[]): LanesJson {
  if (guesses.length === 0) return board;
  const copy = {
    ...board,
    columns: board.columns.map((column) => ({ ...column })),
    lanes: board.lanes.map((lane) => ({
      ...lane,
      cells: lane.cells.map((cell) => ({ ...cell, cards: [...cell.cards] })),
    })),
  };
  for (const guess of guesses) {
    const renamed = copy.columns.find(({ id }) => id === guess.heading?.column);
    if (renamed && guess.heading) renamed.name = guess.heading.name;
    if (guess.newColumn) insertColumn(copy, guess.newColumn);
    for (const id of guess.ids) shift(copy, id, guess);
  }
  return copy;
}

function insertColumn({ columns, lanes }: LanesJson, { name, after }: NonNullable<Expected['newColumn']>): void {
  if (columns.some((column) => sameValue(column.name, name))) return;
  const index = after
    ? columns.findIndex(({ id }) => id === after) + 1
    : columns.findIndex(({ status }) => status === 'done');
  const status = columns[index - 1]?.status ?? null;
  columns.splice(index, 0, { id: name, name, status, wip_limit: null, over_limit: false, total: 0, is_ranked: true });
  for (const { cells } of lanes) cells.splice(index, 0, { total: 0, cards: [] });
}

function shift({ columns, lanes, field }: LanesJson, id: string, { values = {}, place, isGone }: Expected): void {
  const cardIn = ({ cells }: LaneJson): ListedCard | undefined =>
    cells.map(({ cards }) => cards.find((each) => each.id === id)).find(Boolean);
  const homes = lanes.filter(cardIn);
  const old = homes[0] && cardIn(homes[0]);
  if (!old) return;
  const target =
    columns.find((column) => column.id === values.column) ?? columns.find((column) => column.id === old.column);
  const card = { ...cardWith(old, values), ...(target && { column: target.id, finished: !target.is_ranked }) };
  const named = field && field in values ? lanesOf(lanes, entriesOf(values[field])) : [];
  const wanted = isGone ? [] : named.length > 0 ? named : homes;

  for (const column of columns) column.total += Number(column === target && !isGone) - Number(column.id === old.column);
  for (const lane of new Set([...homes, ...wanted])) {
    for (const [index, cell] of lane.cells.entries()) {
      const was = cell.cards.findIndex((each) => each.id === id);
      if (was >= 0) cell.cards.splice(was, 1);
      const belongs = wanted.includes(lane) && columns[index] === target;
      const beside = place ? cell.cards.findIndex((each) => each.id === place.id) : -1;
      const isAllShown = cell.cards.length === cell.total;
      const usual = was >= 0 ? was : target?.is_ranked && isAllShown ? cell.cards.length : 0;
      if (belongs) cell.cards.splice(beside < 0 ? usual : beside + Number(place?.side === 'after'), 0, card);
      cell.total += Number(belongs) - Number(was >= 0);
      lane.count += Number(belongs) - Number(was >= 0);
    }
  }
}

function lanesOf(lanes: readonly LaneJson[], values: readonly string[]): LaneJson[] {
  return lanes.filter((lane) => (values.length > 0 ? values : ['']).some((value) => sameValue(value, lane.value)));
}
