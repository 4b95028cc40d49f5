import type { Board } from '../board.ts';
import { columnTest, statusTest } from '../columns/filters.ts';
import { boardNamed } from '../config/boards.ts';
import { KanbanError } from '../errors.ts';
import { sameName, splitList } from '../items/fields.ts';
import { type ItemHandle, itemsOf } from '../items/handle.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { requirePriority } from '../items/priority.ts';
import { requireType } from '../items/types.ts';
import { effectiveResolution, requireResolution } from '../rules/resolutions.ts';

/** A list, or text with commas. */
export type Values = string | readonly string[];

/** An item must pass every filter that is given. Within one filter any value will do, except that it needs all `tags`. */
export interface ItemFilter {
  /** A status takes in all of its columns. */
  status?: Values | undefined;
  column?: Values | undefined;
  type?: Values | undefined;
  /** An item without a priority counts as medium. */
  priority?: Values | undefined;
  assignee?: string | undefined;
  tags?: Values | undefined;
  ids?: Values | undefined;
  resolution?: Values | undefined;
  board?: string | undefined;
  /** Only the items whose `related` names this epic or voyage. */
  campaign?: string | undefined;
  /** Every word must occur, in any case, in the ID, title, tags or assignee. */
  text?: string | undefined;
  /** Look among the archived items instead. */
  archived?: boolean | undefined;
}

type Test = (handle: ItemHandle) => boolean;

/** In scan order. */
export function filterItems(board: Board, filter: ItemFilter): Item[] {
  return itemsOf(filterHandles(board, filter));
}

export function filterHandles(board: Board, filter: ItemFilter): readonly ItemHandle[] {
  const all = filter.archived ? board.archivedHandles : board.handles;
  return [...testsOf(board, filter)].reduce((handles, test) => handles.filter(test), all);
}

/** Those that need the whole item come last, so that fewer items are built. */
function* testsOf(board: Board, filter: ItemFilter): Generator<Test> {
  const { status, type, priority, assignee, tags, ids, resolution, campaign, text } = filter;
  if (filter.board !== undefined) yield oneOf([boardNamed(board.config, filter.board).name], (each) => each.board);
  if (status !== undefined) yield statusTest(board.config, values('status', status));
  if (filter.column !== undefined) yield columnTest(board.config, values('column', filter.column));
  if (type !== undefined) {
    const types = values('type', type).map((name) => requireType(name, board.config));
    yield oneOf(types, (each) => each.type);
  }
  if (priority !== undefined) {
    const priorities = values('priority', priority).map(requirePriority);
    yield oneOf(priorities, (each) => each.priority?.toLowerCase() ?? 'medium');
  }
  if (ids !== undefined) yield oneOf(values('ID', ids).map(idKey), ({ id }) => idKey(id));
  if (assignee !== undefined) yield assigneeTest(assignee);
  if (resolution !== undefined) {
    const resolutions = values('resolution', resolution).map(requireResolution);
    yield oneOf(resolutions, ({ item }) => effectiveResolution(item));
  }
  for (const tag of tags === undefined ? [] : values('tag', tags))
    yield ({ item }) => item.tags.some((own) => sameName(own, tag));
  if (campaign !== undefined) {
    const key = idKey(board.require(campaign).id);
    yield ({ item }) => item.related.some((id) => idKey(id) === key);
  }
  if (text !== undefined) yield textTest(text);
}

/** An empty filter is refused, since matching everything would hide a script's mistake. */
function values(what: string, given: Values): readonly string[] {
  const list = typeof given === 'string' ? splitList(given) : given.filter((value) => value.trim() !== '');
  if (list.length > 0) return list;
  throw new KanbanError('invalid_input', `The ${what} filter is empty`, { hint: 'Give it a value, or leave it out.' });
}

function oneOf(wanted: readonly string[], pick: (handle: ItemHandle) => string | null): Test {
  const set = new Set<string | null>(wanted);
  return (handle) => set.has(pick(handle));
}

function assigneeTest(wanted: string): Test {
  values('assignee', wanted);
  return ({ assignee }) =>
    sameName(assignee, wanted) || splitList(assignee ?? '').some((name) => sameName(name, wanted));
}

function textTest(text: string): Test {
  const words = text.toLowerCase().split(/\s+/);
  return ({ item: { id, title, tags, assignee } }) => {
    const searched = `${id} ${title} ${tags.join(' ')} ${assignee ?? ''}`.toLowerCase();
    return words.every((word) => searched.includes(word));
  };
}
