import { type Item, STATUSES } from '@yurtle-kanban/board';

/** Local days as `YYYY-MM-DD`. Both ends count, and a null end is open. */
export interface Period {
  readonly from: string | null;
  readonly to: string | null;
}

export type DayField = 'created' | 'closed' | 'updated';

/** A condition that only the board's own rules can decide, so that no SPARQL stands for it. */
export interface Rule {
  readonly field: 'rule';
  readonly says: string;
  /** How to say the opposite, where "not" will not do. */
  readonly denies?: string;
  readonly holds: (item: Item) => boolean;
  /** Set when only such items can pass. */
  readonly state?: 'open' | 'closed';
}

export type Condition =
  | Rule
  | { readonly field: 'finished' | 'assigned' }
  /** In lower case. `holder` is one whole name. */
  | { readonly field: 'status' | 'type' | 'priority' | 'holder'; readonly value: string }
  /** It holds the value, in lower case, or with `exact` is that value. */
  | { readonly field: 'assignee' | 'tag'; readonly value: string; readonly exact?: boolean }
  /** The value is an ID. */
  | { readonly field: 'dependsOn' | 'blocks'; readonly value: string }
  /** The number in the ID. Both ends count. */
  | { readonly field: 'number'; readonly from: number | null; readonly to: number | null }
  | ({ readonly field: DayField } & Period);

export type Filter = Condition & { readonly negated?: boolean };

/** An item passes when, in every group, it passes one filter. */
export type Filters = readonly (readonly Filter[])[];

/** The value of a `status` filter may be an extra column's ID instead. */
export function namesStatus(value: string): boolean {
  return STATUSES.some((status) => status === value);
}

/** One line for each group, such as `status is blocked or status is backlog`. */
export function describeFilters(filters: Filters): string[] {
  return filters.map((group) => group.map(describeFilter).join(' or '));
}

function describeFilter(filter: Filter): string {
  const not = filter.negated ? 'not ' : '';
  switch (filter.field) {
    case 'rule':
      return filter.negated ? (filter.denies ?? `not (${filter.says})`) : filter.says;
    case 'finished':
    case 'assigned':
      return `${not}${filter.field}`;
    case 'status':
    case 'type':
    case 'priority':
      return `${filter.field} is ${not}${filter.value}`;
    case 'holder':
      return `assignee is ${not}"${filter.value}"`;
    case 'assignee':
    case 'tag':
      if (filter.exact) return `${filter.field} is ${not}"${filter.value}"`;
      return `${filter.negated ? 'no ' : ''}${filter.field} contains "${filter.value}"`;
    case 'dependsOn':
      return `${not}depending on ${filter.value}`;
    case 'blocks':
      return `${not}blocking ${filter.value}`;
    case 'number':
      return `ID number ${not}${describeRange(filter, 'at least', 'at most')}`;
    default:
      return `${not}${filter.field} ${describeRange(filter, 'since', 'until')}`;
  }
}

export function describeRange<T extends number | string | null>(
  { from, to }: { from: T; to: T },
  onwards: string,
  upTo: string,
): string {
  if (to === null) return `${onwards} ${from}`;
  if (from === null) return `${upTo} ${to}`;
  // Nothing lies between 5 and 6, and "from 6 to 5" would hide why.
  if (from > to) return `${onwards} ${from} and ${upTo} ${to}`;
  return from === to ? `${from}` : `from ${from} to ${to}`;
}
