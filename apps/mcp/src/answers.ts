import { type Board, itemsWithDetails } from '@yurtle-kanban/board';
import { type Item, type ItemJson, itemJson, KanbanError, type Page, type WriteResult } from '@yurtle-kanban/core';
import { DEFAULT_LIMIT } from './schemas.ts';

export interface PageArguments {
  limit?: number | undefined;
  after?: string | undefined;
}

interface PageFacts {
  count: number;
  total: number;
  cursor: string | null;
}

/** `omitted` names the keys that were emptied because they are long. */
type ItemRow = ItemJson & { omitted?: string[] };

const LONG_TEXT = 160;

export function itemRows(board: Board, items: readonly Item[], full = false): ItemRow[] {
  const rows = itemsWithDetails(board, items).map(itemJson);
  return full ? rows : rows.map(withoutLongTexts);
}

export function itemBrief({ item, score }: { item: Item; score: number | null }): object {
  const { id, title, type, status, priority, assignee } = item;
  return { id, title, item_type: type, status, priority, assignee, score };
}

export function pageOptions({ limit = DEFAULT_LIMIT, after }: PageArguments): { limit: number; after?: string } {
  return { limit, after: after || undefined };
}

export function pageFacts({ items, total, cursor }: Page<unknown>): PageFacts {
  return { count: items.length, total, cursor };
}

/** Where a page lies in an answer that has no sort key, so that its cursor is a position. */
export function pageRange({ limit = DEFAULT_LIMIT, after: cursor }: PageArguments): { start: number; end: number } {
  if (!/^\d{0,9}$/.test(cursor ?? '')) throw new KanbanError('invalid_input', `Not a cursor of this list: ${cursor}`);
  const start = Number(cursor ?? 0);
  return { start, end: start + limit };
}

/** `rows` start at the top of the answer, and may stop after the page. */
export function pageOf<Row>(rows: readonly Row[], args: PageArguments, total = rows.length): Page<Row> {
  const { start, end } = pageRange(args);
  return { items: rows.slice(start, end), total, cursor: end < total ? String(end) : null };
}

export async function writeAnswer(outcome: {
  answer: WriteResult<unknown>;
  json(): Promise<unknown>;
}): Promise<object> {
  const { item, recorded, commit } = outcome.answer;
  return { ...((await outcome.json()) as object), item_id: item?.id, pushed: recorded === 'pushed', sha: commit };
}

/** A long text is left out whole, since a cut one could be written back as if it were all. */
export function withoutLongTexts(row: ItemJson): ItemRow {
  const omitted = (['description', 'comments'] as const).filter(
    (key) => JSON.stringify(row[key] ?? null).length > LONG_TEXT,
  );
  if (omitted.length === 0) return row;
  return { ...row, ...Object.fromEntries(omitted.map((key) => [key, key === 'comments' ? [] : null])), omitted };
}
