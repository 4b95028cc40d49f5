import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { requireShownName } from '../fields/chosen.ts';
import type { Row } from '../fields/field.ts';
import { type Group, groupRows } from '../fields/groups.ts';
import { fieldOrder } from '../fields/sort.ts';
import { requireField } from '../fields/table.ts';
import { splitList } from '../items/fields.ts';
import type { Item } from '../items/item.ts';
import type { Order } from '../items/order.ts';
import type { Values } from './filter.ts';
import { withinFilterLimits } from './filter-limits.ts';
import { type Page, type PageOptions, paginate } from './page.ts';
import { savedView } from './saved-views.ts';

/** How a list is laid out. What is given here replaces what its view says. */
export interface Arrangement {
  /** Fields, each with `-` before it for the highest first. The list's own order breaks ties. */
  sort?: Values | undefined;
  groupBy?: string | undefined;
  /** The fields to show. */
  fields?: Values | undefined;
  view?: string | undefined;
}

export interface ListPage<Entry = Item> extends Page<Entry> {
  /** With `groupBy`: the field's name, and its groups. */
  groupBy?: string;
  groups?: Group[];
  /** With `fields`: their names. */
  fields?: string[];
  /** With `sort`: the names of its fields. */
  sort?: string[];
}

/** One page of a list, sorted and grouped as asked. */
export function arrangePage<Entry extends Row>(
  board: Board,
  rows: readonly Entry[],
  ownOrder: Order<Entry>,
  options: Arrangement & PageOptions,
): ListPage<Entry> {
  const view = savedView(board.config, options.view);
  const groupName = options.groupBy ?? view?.groupBy ?? undefined;
  const grouped = groupName === undefined ? undefined : requireField(board, groupName);
  const fields = (names('fields', options.fields) ?? view?.fields ?? []).map((name) => requireShownName(board, name));
  const sorted = names('sort', options.sort) ?? view?.sort ?? [];
  // Sorted by its groups first, a list gives them one after the other over its pages.
  const sort = grouped ? [grouped.rank ? `-${grouped.name}` : grouped.name, ...sorted] : sorted;
  const asked = fieldOrder(board, sort);
  const page = paginate(rows, sort.length > 0 ? (row) => [...asked(row), ...ownOrder(row)] : ownOrder, options);
  return {
    ...page,
    ...(grouped && { groupBy: grouped.name, groups: groupRows(board, grouped, rows, page.items) }),
    ...(sorted.length > 0 && { sort: sorted.map((name) => requireField(board, name.replace(/^[-+]/, '')).name) }),
    ...(fields.length > 0 && { fields: [...new Set(fields)] }),
  };
}

function names(option: string, given: Values | undefined): string[] | undefined {
  const list = given === undefined ? undefined : [given].flat().flatMap(splitList);
  if (list?.length !== 0) return list && withinFilterLimits(`names in ${option}`, list);
  throw new KanbanError('invalid_input', `The ${option} option is empty`, { hint: 'Name a field, or leave it out.' });
}
