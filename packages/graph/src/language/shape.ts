import type { Field } from '@yurtle-kanban/board/fields';

/** What a question asks of the items that pass its filters. */
export interface Shape {
  readonly order?: { readonly field: Field; readonly descending: boolean };
  readonly limit?: number;
  /** Only the first, and those that tie with it. */
  readonly onlyFirst?: boolean;
  /** "How many". */
  readonly counts?: boolean;
  /** It asks about the items that the text names, and not about all that pass. */
  readonly onlyMatches?: boolean;
  readonly groupBy?: Field;
  /** Only the largest or the smallest group. */
  readonly extreme?: 'most' | 'least';
  readonly measure?: { readonly field: Field; readonly how: 'total' | 'average' };
  /** The values to give for each item. */
  readonly show?: readonly Field[];
}

export function describeShape({ order, limit, onlyFirst, groupBy, extreme }: Shape): string[] {
  return [
    order && `${order.descending ? 'highest' : 'lowest'} ${order.field.name} first`,
    groupBy && (extreme ? `the ${groupBy.name} with the ${extreme}` : `for each ${groupBy.name}`),
    limit ? `the first ${limit}` : onlyFirst && 'only the first',
  ].filter((line) => typeof line === 'string');
}
