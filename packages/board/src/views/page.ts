import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { compareKeys, type Order, type SortKey, sortItems } from '../items/order.ts';

export interface PageOptions {
  limit?: number | undefined;
  /** The `cursor` of the page before. */
  after?: string | undefined;
}

export interface Page<Row = Item> {
  items: Row[];
  /** How many match, on all pages. */
  total: number;
  /** Leads to the next page. Null on the last. */
  cursor: string | null;
}

/** A cursor holds the sort key of its page's last item, so it stays right when items come and go. */
export function paginate<Row>(items: readonly Row[], order: Order<Row>, { limit, after }: PageOptions): Page<Row> {
  if (limit !== undefined && !(Number.isInteger(limit) && limit >= 1)) {
    throw new KanbanError('usage', `The limit should be a whole number from 1 up, not ${limit}`);
  }
  const start = after === undefined ? undefined : readCursor(after, items[0] && order(items[0]));
  const rest = start ? items.filter((item) => compareKeys(order(item), start) > 0) : items;
  const shown = sortItems(rest, order, limit);
  const last = shown.length < rest.length ? shown.at(-1) : undefined;
  return {
    items: shown,
    total: items.length,
    cursor: last ? Buffer.from(JSON.stringify(order(last))).toString('base64url') : null,
  };
}

function readCursor(cursor: string, sample: SortKey | undefined): SortKey {
  const refuse = (cause?: unknown): KanbanError =>
    new KanbanError('invalid_input', `Not a cursor of this list: ${cursor}`, {
      hint: 'Use the cursor that the page before gave.',
      cause,
    });
  let key: unknown;
  try {
    key = JSON.parse(Buffer.from(cursor, 'base64url').toString());
  } catch (cause) {
    throw refuse(cause);
  }
  if (
    !Array.isArray(key) ||
    (sample && sample.map((part) => typeof part).join() !== key.map((part) => typeof part).join())
  )
    throw refuse();
  return key;
}
