import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { BUILT_IN } from '../fields/built-in.ts';
import type { RowTest } from '../fields/compare.ts';
import { type Field, itemOfRow } from '../fields/field.ts';
import { typedTest, whereTest } from '../fields/where.ts';
import { splitList } from '../items/fields.ts';
import { type ItemHandle, itemsOf } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import { campaignOf } from '../process/campaigns.ts';
import { descendantsOf } from '../structure/family.ts';
import { withinFilterLimits } from './filter-limits.ts';
import { savedView } from './saved-views.ts';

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
  /** Only the parts of this epic or voyage, to any depth. */
  campaign?: string | undefined;
  /** Every word must occur, in any case, in the ID, title, tags or assignee. */
  text?: string | undefined;
  /** Look among the archived items instead. */
  archived?: boolean | undefined;
  /** Conditions that must all hold, such as `due<today`, `severity=major,minor`, `assignee=` or `tags!=ui`. */
  where?: string | readonly string[] | undefined;
  /** Only the items that are not finished. */
  open?: boolean | undefined;
  /** The name of a view in the config, whose conditions must hold too. */
  view?: string | undefined;
  /** When `today` is; by default, the system's. */
  now?: Date | undefined;
}

/** In scan order. */
export function filterItems(board: Board, filter: ItemFilter): Item[] {
  return itemsOf(filterHandles(board, filter));
}

export function filterHandles(board: Board, filter: ItemFilter): readonly ItemHandle[] {
  const { board: name, status, column, type, open, ...others } = filter;
  const coarse = [...testsOf(board, { board: name, status, column, type, open, now: filter.now })];
  const passes: RowTest = (row) => coarse.every((test) => test(row));
  const alike = coarse.length > 0 && !filter.archived ? board.contents.alike?.(passes) : undefined;
  const tests = [...(alike ? [] : coarse), ...testsOf(board, { ...others, open: open === undefined ? open : false })];
  const all = alike ?? (filter.archived ? board.archivedHandles : board.handles);
  return tests.reduce((handles, test) => handles.filter(test), all);
}

/** Those that need the whole item come last, so that fewer items are built. */
function* testsOf(board: Board, filter: ItemFilter): Generator<RowTest> {
  const { status, type, priority, assignee, tags, ids, resolution, campaign, text, now = new Date() } = filter;
  const view = savedView(board.config, filter.view);
  const oneOf = (field: Field, words: readonly string[]): RowTest =>
    typedTest(board, { field, operator: '=', words }, now);

  if (filter.board !== undefined) yield oneOf(BUILT_IN.board, [filter.board]);
  if (status !== undefined) yield oneOf(BUILT_IN.status, values('status', status));
  if (filter.column !== undefined) yield oneOf(BUILT_IN.column, values('column', filter.column));
  if (type !== undefined) yield oneOf(BUILT_IN.type, values('type', type));
  if (priority !== undefined) yield oneOf(BUILT_IN.priority, values('priority', priority));
  if (ids !== undefined) yield oneOf(BUILT_IN.id, values('ID', ids));
  if (assignee !== undefined) yield oneOf(BUILT_IN.assignee, values('assignee', assignee) && [assignee]);
  if (filter.open ?? view?.open) yield oneOf(BUILT_IN.finished, ['false']);
  for (const condition of withinFilterLimits('conditions', [view?.where ?? [], filter.where ?? []].flat()))
    yield whereTest(board, condition, now);
  if (resolution !== undefined) yield oneOf(BUILT_IN.resolution, values('resolution', resolution));
  for (const tag of tags === undefined ? [] : values('tag', tags)) yield oneOf(BUILT_IN.tags, [tag]);
  if (campaign !== undefined) yield campaignTest(board, board.require(campaign));
  for (const words of [view?.text, text]) if (words !== undefined) yield textTest(words);
}

/** An empty filter is refused, since matching everything would hide a script's mistake. */
function values(what: string, given: Values): readonly string[] {
  const list = typeof given === 'string' ? splitList(given) : given.filter((value) => value.trim() !== '');
  if (list.length > 0) return list;
  throw new KanbanError('invalid_input', `The ${what} filter is empty`, { hint: 'Give it a value, or leave it out.' });
}

function campaignTest(board: Board, campaign: Item): RowTest {
  const parts = [...campaignOf(board, campaign.id).members, ...descendantsOf(board, campaign)];
  const paths = new Set(parts.map(({ path }) => path));
  return ({ path }) => paths.has(path);
}

function textTest(text: string): RowTest {
  const words = [...new Set(text.toLowerCase().split(/\s+/))];
  return (row) => {
    const { id, title, tags, assignee } = itemOfRow(row);
    const searched = `${id} ${title} ${tags.join(' ')} ${assignee ?? ''}`.toLowerCase();
    return words.every((word) => searched.includes(word));
  };
}
