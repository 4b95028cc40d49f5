// Gives the items that passed the shape that the question asked for.
import { type Board, compareKeys, type Item, numericId, shownOrder, sortItems } from '@yurtle-kanban/board';
import { type Field, fieldValue, groupRows, orderOf, type Value } from '@yurtle-kanban/board/fields';
import type { Shape } from './shape.ts';

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly Record<string, Value | null>[];
}

export function inShape(board: Board, items: readonly Item[], { order, limit, onlyFirst }: Shape): readonly Item[] {
  if (!order) return items.slice(0, limit);
  const [keyOf, listed] = [orderOf(board, [order]), shownOrder(board)];
  // A day is coarse, and of one day's items the higher number is the later.
  const isLatestFirst = order.field.kind === 'date' && order.descending;
  const sorted = sortItems(items, (item) => [
    ...keyOf(item),
    ...(isLatestFirst ? [-numericId(item.id)] : []),
    ...listed(item),
  ]);
  if (!onlyFirst) return sorted.slice(0, limit);
  const valued = sorted.filter(
    (item) => (fieldValue(board, order.field, item) ?? order.field.whenEmpty?.(item) ?? null) !== null,
  );
  return valued.filter((item) => compareKeys(keyOf(item), keyOf(valued[0] as Item)) === 0);
}

/** Undefined when the answer is the items themselves. */
export function tableOf(board: Board, items: readonly Item[], shape: Shape): Table | undefined {
  const { groupBy, measure, show } = shape;
  if (groupBy) return groupTable(board, items, groupBy, shape);
  if (measure) {
    const name = measureName(measure);
    return { columns: ['count', name], rows: [{ count: items.length, [name]: measured(board, items, measure) }] };
  }
  if (!show) return undefined;
  const rows = inShape(board, items, shape).map((item) => ({
    id: item.id,
    title: item.title,
    ...Object.fromEntries(show.map((field) => [columnName(field.name), fieldValue(board, field, item)])),
  }));
  return { columns: [...new Set(['id', 'title', ...show.map(({ name }) => columnName(name))])], rows };
}

function groupTable(board: Board, items: readonly Item[], field: Field, { extreme, measure, limit }: Shape): Table {
  const name = columnName(field.name);
  // Whoever has none of these items has the fewest.
  const passing = new Set(items);
  const pool = extreme === 'least' || extreme === 'none' ? board.items : items;
  const groups = groupRows(board, field, pool, pool).map(({ value, positions }) => {
    const members = positions.map((at) => pool[at] as Item).filter((item) => passing.has(item));
    const size = measure ? measured(board, members, measure) : members.length;
    return {
      value,
      size: size ?? 0,
      row: { [name]: value, count: members.length, ...(measure && { [measureName(measure)]: size }) },
    };
  });
  const columns = [name, 'count', ...(measure ? [measureName(measure)] : [])];
  const sign = pool === items ? -1 : 1;
  const ranked = groups.filter(({ value }) => value !== null).sort((a, b) => sign * (a.size - b.size));
  const leaders = ranked.filter(({ size }) => size === (extreme === 'none' ? 0 : ranked[0]?.size));
  const all =
    field.values || field.kind === 'date' ? groups : [...ranked, ...groups.filter(({ value }) => value === null)];
  return { columns, rows: (limit ? ranked.slice(0, limit) : extreme ? leaders : all).map(({ row }) => row) };
}

function measured(board: Board, items: readonly Item[], { field, how }: NonNullable<Shape['measure']>): number | null {
  const numbers = items.map((item) => fieldValue(board, field, item)).filter((value) => typeof value === 'number');
  const total = numbers.reduce((sum, number) => sum + number, 0);
  if (how === 'total') return Number(total.toPrecision(15));
  return numbers.length === 0 ? null : Number((total / numbers.length).toFixed(2));
}

function measureName({ field, how }: NonNullable<Shape['measure']>): string {
  return columnName(`${how} ${field.name}`);
}

function columnName(name: string): string {
  return name.replaceAll(' ', '_');
}
