import type { Board } from '../board.ts';
import { boardNamed } from '../config/boards.ts';
import { KanbanError } from '../errors.ts';
import { sameName, splitList } from '../items/fields.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { requirePriority } from '../items/priority.ts';
import { readStatus, requireStatus } from '../items/status.ts';
import { requireType } from '../items/types.ts';
import { effectiveResolution, requireResolution } from '../rules/resolutions.ts';

/** A list, or text with commas. */
export type Values = string | readonly string[];

/** An item must pass every filter that is given. Within one filter any value will do, except that it needs all `tags`. */
export interface ItemFilter {
  status?: Values | undefined;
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

type Test = (item: Item) => boolean;

/** In scan order. */
export function filterItems(board: Board, filter: ItemFilter): Item[] {
  const tests: Test[] = [];
  const { status, type, priority, assignee, tags, ids, resolution, campaign } = filter;
  if (filter.board !== undefined) {
    const { name } = boardNamed(board.config, filter.board);
    tests.push((item) => item.board === name);
  }
  if (status !== undefined) tests.push(statusTest(board, values('status', status)));
  if (type !== undefined) {
    tests.push(
      oneOf(
        values('type', type).map((name) => requireType(name, board.config)),
        (item) => item.type,
      ),
    );
  }
  if (priority !== undefined) {
    tests.push(
      oneOf(values('priority', priority).map(requirePriority), (item) => item.priority?.toLowerCase() ?? 'medium'),
    );
  }
  if (resolution !== undefined)
    tests.push(oneOf(values('resolution', resolution).map(requireResolution), effectiveResolution));
  if (ids !== undefined) tests.push(oneOf(values('ID', ids).map(idKey), (item) => idKey(item.id)));
  if (assignee !== undefined) {
    values('assignee', assignee);
    tests.push(
      (item) =>
        sameName(item.assignee, assignee) || splitList(item.assignee ?? '').some((name) => sameName(name, assignee)),
    );
  }
  for (const tag of tags === undefined ? [] : values('tag', tags))
    tests.push((item) => item.tags.some((own) => sameName(own, tag)));
  if (campaign !== undefined) {
    const key = idKey(board.require(campaign).id);
    tests.push((item) => item.related.some((id) => idKey(id) === key));
  }
  if (filter.text !== undefined) tests.push(textTest(filter.text));
  return tests.reduce((items, test) => items.filter(test), [...(filter.archived ? board.archived : board.items)]);
}

/** An empty filter is refused, since matching everything would hide a script's mistake. */
function values(what: string, given: Values): readonly string[] {
  const list = typeof given === 'string' ? splitList(given) : given.filter((value) => value.trim() !== '');
  if (list.length > 0) return list;
  throw new KanbanError('invalid_input', `The ${what} filter is empty`, { hint: 'Give it a value, or leave it out.' });
}

function oneOf(wanted: readonly string[], pick: (item: Item) => string | null): Test {
  const set = new Set<string | null>(wanted);
  return (item) => set.has(pick(item));
}

/** Each board reads the names in its own way. */
function statusTest({ config }: Board, names: readonly string[]): Test {
  for (const name of names) {
    if (!config.boards.some(({ theme }) => readStatus(name, theme))) requireStatus(name, boardNamed(config).theme);
  }
  const byBoard = new Map(config.boards.map(({ name, theme }) => [name, names.map((each) => readStatus(each, theme))]));
  return (item) => byBoard.get(item.board)?.includes(item.status) ?? false;
}

function textTest(text: string): Test {
  const words = text.toLowerCase().split(/\s+/);
  return ({ id, title, tags, assignee }) => {
    const searched = `${id} ${title} ${tags.join(' ')} ${assignee ?? ''}`.toLowerCase();
    return words.every((word) => searched.includes(word));
  };
}
