import {
  type Item,
  type ItemJson,
  itemJson,
  KanbanError,
  type KanbanService,
  type Page,
  type WriteResult,
  writeJson,
} from '@yurtle-kanban/core';
import { DEFAULT_LIMIT } from './schemas.ts';

export interface PageArguments {
  limit?: number | undefined;
  cursor?: string | undefined;
}

interface PageFacts {
  count: number;
  total: number;
  cursor: string | null;
}

/** `omitted` names the keys that were emptied because they are long. */
type ItemRow = ItemJson & { omitted?: string[] };

const LONG_TEXT = 160;

export async function itemRows(service: KanbanService, items: readonly Item[], full = false): Promise<ItemRow[]> {
  const rows = (await service.getDetails(items)).map(itemJson);
  return full ? rows : rows.map(withoutLongTexts);
}

export function pageOptions({ limit = DEFAULT_LIMIT, cursor }: PageArguments): { limit: number; after?: string } {
  return { limit, after: cursor || undefined };
}

export function pageFacts({ items, total, cursor }: Page<unknown>): PageFacts {
  return { count: items.length, total, cursor };
}

/** Where a page lies in an answer that has no sort key, so that its cursor is a position. */
export function pageRange({ limit = DEFAULT_LIMIT, cursor }: PageArguments): { start: number; end: number } {
  if (!/^\d{0,9}$/.test(cursor ?? '')) throw new KanbanError('invalid_input', `Not a cursor of this list: ${cursor}`);
  const start = Number(cursor ?? 0);
  return { start, end: start + limit };
}

/** `rows` start at the top of the answer, and may stop after the page. */
export function pageOf<Row>(rows: readonly Row[], args: PageArguments, total = rows.length): Page<Row> {
  const { start, end } = pageRange(args);
  return { items: rows.slice(start, end), total, cursor: end < total ? String(end) : null };
}

export function writeAnswer(result: WriteResult<unknown>): object {
  return { ...writeJson(result), item_id: result.item?.id, pushed: result.recorded === 'pushed', sha: result.commit };
}

/** A long text is left out whole, since a cut one could be written back as if it were all. */
function withoutLongTexts(row: ItemJson): ItemRow {
  const omitted = (['description', 'comments'] as const).filter((key) => JSON.stringify(row[key]).length > LONG_TEXT);
  if (omitted.length === 0) return row;
  const description = omitted.includes('description') ? null : row.description;
  return { ...row, description, comments: omitted.includes('comments') ? [] : row.comments, omitted };
}
