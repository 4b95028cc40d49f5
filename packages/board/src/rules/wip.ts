import { boardTitle } from '../config/boards.ts';
import type { BoardConfig, Column } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { pluralOf } from '../items/types.ts';

export interface WipUse {
  column: Column;
  /** Set when the limit is for one type. */
  type: string | null;
  count: number;
  limit: number;
}

/** What a limit counts by. An item has it, and so has its handle. */
type Counted = Pick<Item, 'type' | 'status' | 'column' | 'path'>;

/**
 * The limit that leaves no room for an item in a column, if one does. An item never counts against its own slot.
 * Items are listed only where there is a limit, since a batch would build that list anew for each of its moves.
 */
export function fullLimit(
  settings: BoardConfig,
  listItems: () => readonly Counted[],
  item: Item,
  column: Column,
): WipUse | undefined {
  if (settings.wipExemptTypes.includes(item.type)) return undefined;
  const type = column.typeLimits ? item.type : null;
  const limit = type ? typeLimit(column, type) : column.wipLimit;
  if (limit === null) return undefined;
  const counts = (other: Counted): boolean =>
    type ? other.type === type : !settings.wipExemptTypes.includes(other.type);
  const count = listItems().filter(
    (other) =>
      other.column === column.id && other.status === column.status && other.path !== item.path && counts(other),
  ).length;
  return count >= limit ? { column, type, count, limit } : undefined;
}

export function wipError(settings: BoardConfig, { column, type, count, limit }: WipUse): KanbanError {
  const where = `${type ? `${pluralOf(type)} in ` : ''}${column.name} on ${boardTitle(settings)}`;
  return new KanbanError('wip_limit', `WIP limit reached for ${where} (${count}/${limit})`, {
    hint: 'Finish or move something there first. `move --force` overrides this.',
  });
}

/** The limits that a column's items exceed. Views count exempt types too. */
export function exceededLimits(column: Column, byType: Record<string, number>): WipUse[] {
  const total = Object.values(byType).reduce((sum, count) => sum + count, 0);
  const counts: [string | null, number][] = column.typeLimits ? Object.entries(byType) : [[null, total]];
  return counts.flatMap(([type, count]) => {
    const limit = type ? typeLimit(column, type) : column.wipLimit;
    return limit !== null && count > limit ? { column, type, count, limit } : [];
  });
}

/** In the order of the types' names. */
export function countByType<Row extends Counted>(
  items: readonly Row[],
  weightOf: (item: Row) => number = () => 1,
): Record<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item.type, (counts.get(item.type) ?? 0) + weightOf(item));
  return Object.fromEntries([...counts].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function typeLimit({ typeLimits }: Column, type: string): number | null {
  return typeLimits?.[Object.hasOwn(typeLimits, type) ? type : '_default'] ?? null;
}
