import type { Field } from '@yurtle-kanban/board/fields';

/** What a question asks of the items that pass its filters. */
export interface Shape {
  readonly order?: { readonly field: Field; readonly descending: boolean };
  readonly limit?: number;
  /** Only the first, and those that tie with it. */
  readonly onlyFirst?: boolean;
  /** "How many". */
  readonly counts?: boolean;
  readonly groupBy?: Field;
  /** Only the largest or the smallest group, or those without an item. */
  readonly extreme?: 'most' | 'least' | 'none';
  readonly measure?: { readonly field: Field; readonly how: 'total' | 'average' };
  /** The values to give for each item. */
  readonly show?: readonly Field[];
}

export function describeShape({ order, limit, onlyFirst, groupBy, extreme }: Shape): string[] {
  return [
    order && describeOrder(order),
    groupBy && (extreme ? `${groupBy.name} with ${extreme}` : `for each ${groupBy.name}`),
    limit ? `the first ${limit}` : onlyFirst && 'only the first',
  ].filter((line) => typeof line === 'string');
}

function describeOrder({ field, descending }: NonNullable<Shape['order']>): string {
  const [low, high] = field.kind === 'date' ? ['earliest', 'latest'] : ['lowest', 'highest'];
  return `${descending ? high : low} ${field.name} first`;
}
