import type { Board } from '../board.ts';
import type { Field, Value } from '../fields/field.ts';
import { sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { parentLink, parentsOf } from './family.ts';

type Settings = readonly (readonly [Field, Value | null])[];

/**
 * An item's `related` after its parent is set, or undefined if that stays. An import names the parent there too, and
 * `epic add` only there, so the item would otherwise go on belonging to the parent that it was taken from.
 */
export function relatedAfterReparenting(board: Board, item: Item, settings: Settings): readonly string[] | undefined {
  const parent = newParent(settings);
  if (parent === undefined) return undefined;
  const former = parentLink(board, item) ?? (parent === null ? parentsOf(board, item)[0]?.id : undefined);
  if (former === undefined || sameId(former, String(parent))) return undefined;
  const kept = item.related.filter((id) => !sameId(id, former));
  return kept.length < item.related.length ? kept : undefined;
}

/** An epic's own `related`, or a second epic, may hold on to an item whose parent was cleared. */
export function remainingParents(board: Board, item: Item, settings: Settings): string[] {
  if (newParent(settings) !== null) return [];
  const related = relatedAfterReparenting(board, item, settings) ?? item.related;
  return parentsOf(board, { ...item, related, metadata: {} }).map(
    ({ id }) => `${item.id} still belongs to ${id}, since the \`related\` of one names the other`,
  );
}

function newParent(settings: Settings): Value | null | undefined {
  return settings.find(([{ name, declared }]) => name === 'parent' && !declared)?.[1];
}
