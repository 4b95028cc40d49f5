import type { FieldValue } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import { BUILT_IN_FIELDS } from '../fields/built-in.ts';
import { groupBy } from '../group-by.ts';
import { type ItemDetails, itemDetails } from '../items/details.ts';
import { idKey, numericId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { compareKeys } from '../items/order.ts';

export interface ItemChange {
  id: string;
  title: string;
  /** `unreadable`: its file is still there, but can no longer be read. */
  change: 'added' | 'changed' | 'removed' | 'archived' | 'restored' | 'unreadable';
  /** As it is afterwards, or as it last was. */
  status: Item['status'];
  path: string;
  /** By frontmatter key, with `description` for the body and `file` for a rename. Empty unless it is on both sides. */
  fields: FieldChange[];
  /** The comments that are new. */
  comments: { author: string; content: string }[];
}

export interface FieldChange {
  field: string;
  from: Value;
  to: Value;
}

type Value = FieldValue | number | readonly string[];

/** What differs between two states of a board, in ID order. Only files that differ are read. */
export function diffBoards(before: Board, after: Board): ItemChange[] {
  const pairs = pairUp(changedItems(before, after), changedItems(after, before));
  before.snapshot.prefetch?.(pairs.flatMap(([old, current]) => (old && current ? old.path : [])));
  after.snapshot.prefetch?.(pairs.flatMap(([old, current]) => (old && current ? current.path : [])));
  const [wasArchived, isArchived] = [new Set(before.archived), new Set(after.archived)];
  const unreadable = new Set(after.unreadable.map(({ path }) => path));

  const changes = pairs.map(([old, current]): ItemChange => {
    const { id, title, status, path } = (current ?? old) as Item;
    if (!old || !current) {
      const change = current ? 'added' : unreadable.has(path) ? 'unreadable' : 'removed';
      return { id, title, change, status, path, fields: [], comments: [] };
    }
    const shelved = isArchived.has(current);
    const change = shelved === wasArchived.has(old) ? 'changed' : shelved ? 'archived' : 'restored';
    return { id, title, change, status, path, ...diffItems(itemDetails(before, old), itemDetails(after, current)) };
  });
  const keyOf = ({ id, path }: ItemChange): (string | number)[] => [id.replace(/\d.*/s, ''), numericId(id), id, path];
  return changes.sort((a, b) => compareKeys(keyOf(a), keyOf(b)));
}

/** The items of a board that the other one does not have in just that form and place. */
function changedItems(board: Board, other: Board): Item[] {
  const hashes = new Map(other.items.concat(other.archived).map(({ path, hash }) => [path, hash]));
  return board.items.concat(board.archived).filter(({ path, hash }) => hashes.get(path) !== hash);
}

/** Two items are the same one if they have one path, or else one ID. */
function pairUp(olds: Item[], currents: Item[]): [Item | undefined, Item | undefined][] {
  const byPath = new Map(olds.map((item) => [item.path, item]));
  const paths = new Set(currents.map(({ path }) => path));
  const moved = olds.filter(({ path }) => !paths.has(path));
  const byId = groupBy(moved, ({ id }) => idKey(id));
  const pairs = currents.map((item): [Item | undefined, Item | undefined] => [
    byPath.get(item.path) ?? byId.get(idKey(item.id))?.pop(),
    item,
  ]);
  return pairs.concat([...byId.values()].flat().map((item) => [item, undefined]));
}

function diffItems(old: ItemDetails, current: ItemDetails): Pick<ItemChange, 'fields' | 'comments'> {
  const [from, to] = [fieldsOf(old), fieldsOf(current)];
  // Elsewhere the column only repeats the status.
  if (old.inExtraColumn || current.inExtraColumn) {
    from.set('column', old.column);
    to.set('column', current.column);
  }
  const names = new Set([...from.keys(), ...to.keys()]);
  for (const last of ['description', 'file']) if (names.delete(last)) names.add(last);
  const fields = [...names]
    .map((field) => ({ field, from: from.get(field) ?? null, to: to.get(field) ?? null }))
    .filter((change) => JSON.stringify(change.from) !== JSON.stringify(change.to));
  const earlier = groupBy(old.comments, (comment) => JSON.stringify(comment));
  const added = current.comments.filter((comment) => !earlier.get(JSON.stringify(comment))?.pop());
  return { fields, comments: added.map(({ author, content }) => ({ author, content })) };
}

function fieldsOf(item: ItemDetails): Map<string, Value> {
  const own = Object.fromEntries(
    BUILT_IN_FIELDS.flatMap(({ name, property }) => (property ? [[name, item[property] as Value]] : [])),
  );
  const whole = { description: item.description, file: item.path };
  return new Map<string, Value>([own, item.metadata, whole].flatMap((fields) => Object.entries<Value>(fields)));
}
