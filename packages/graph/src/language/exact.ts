import type { Board } from '@yurtle-kanban/board';
import type { Filter, Filters } from './filter.ts';
import { matchingItems } from './matches.ts';

/** A name or a tag that exists exactly matches exactly, so sam is not samantha. Any other is a part of one. */
export function withExactNames(filters: Filters, board: Board): Filters {
  const settle = (filter: Filter): Filter => {
    if (filter.field !== 'assignee' && filter.field !== 'tag') return filter;
    const exact = { ...filter, exact: true } as const;
    return matchingItems(board, [[{ ...exact, negated: false }]]).length > 0 ? exact : filter;
  };
  return filters.map((group) => group.map(settle));
}
