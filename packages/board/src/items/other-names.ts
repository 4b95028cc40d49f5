import { KanbanError } from '../errors.ts';
import { stemOf } from '../paths.ts';
import { fieldText, sameName } from './fields.ts';
import type { ItemHandle } from './handle.ts';
import { sameId } from './ids.ts';
import type { Item } from './item.ts';
import { linkedId, linkedName } from './wiki-links.ts';

/** What these need of a board, which itself needs them. */
interface Items {
  handles: readonly ItemHandle[];
  find(id: string): Item | undefined;
}

/** The item that a wiki link leads to, by its file's name or by its ID. */
export function findLinked(board: Items, link: string): Item | undefined {
  const name = linkedName(link);
  if (!name) return undefined;
  const id = linkedId(link);
  const named = board.handles.find(({ path }) => sameName(stemOf(path), name));
  return named?.item ?? board.find(id === link ? name : id);
}

/** What a link field's entry comes to, for comparing it with IDs. */
export function idInLink(board: Pick<Items, 'find'>, entry: string): string {
  return (entry.startsWith('[[') && board.find(entry)?.id) || entry;
}

/** The item that had this ID in the tracker that it was imported from. */
export function findImported(board: Items, oldId: string): Item | undefined {
  const [first, ...others] = board.handles.filter(({ metadata }) =>
    sameId(fieldText(metadata.source_id) ?? '\0', oldId.trim()),
  );
  if (!first || others.length === 0) return first?.item;
  const ids = [first, ...others].map(({ id }) => id);
  throw new KanbanError('not_found', `${oldId} is the old ID of ${ids.length} items: ${ids.slice(0, 10).join(', ')}`, {
    hint: 'Name one of them.',
  });
}
