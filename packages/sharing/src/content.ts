import {
  type Board,
  type ItemDetails,
  itemsWithDetails,
  KanbanError,
  type ListOptions,
  listItems,
  listJson,
  savedView,
} from '@yurtle-kanban/board';
import type { Subject } from './link.ts';

/** All that a link shows. Nothing in it is read from another item than those that were shared. */
export type Content =
  | { kind: 'secret'; name: string; sealed: string }
  | { kind: 'view'; title: string; fields: string[]; rows: string[][]; total: number }
  | ({ kind: 'item'; title: string; id: string; facts: string[][] } & Pick<ItemDetails, 'description' | 'comments'>);

const ITEM_FIELDS = ['type', 'status', 'priority', 'assignee', 'due', 'tags'];
const VIEW_FIELDS = ['id', 'title', 'status', 'priority', 'assignee'];
const MOST_ROWS = 1000;

/** The subject as it is now. Undefined where the item or the view is gone. */
export async function contentOf(
  { kind, name, sealed }: Subject,
  read: () => Promise<Board>,
  now: Date,
): Promise<Content | undefined> {
  if (kind === 'secret') return sealed === undefined ? undefined : { kind, name, sealed };
  const board = await read();
  try {
    return kind === 'item' ? itemContent(board, name, now) : viewContent(board, name, now);
  } catch (error) {
    // Its message may name other views and fields, which are not the reader's to see.
    if (error instanceof KanbanError) return undefined;
    throw error;
  }
}

function itemContent(board: Board, id: string, now: Date): Content | undefined {
  const found = board.find(id);
  const [item] = itemsWithDetails(board, found ? [found] : []);
  if (!item) return undefined;
  const [values = []] = tableOf(board, { ids: [item.id], fields: ITEM_FIELDS, now }).rows;
  const facts = ITEM_FIELDS.flatMap((field, index) => (values[index] ? [[field, values[index]]] : []));
  return {
    kind: 'item',
    id: item.id,
    title: item.title,
    facts,
    description: item.description,
    comments: item.comments,
  };
}

export function viewContent(board: Board, name: string, now: Date): Content {
  const { fields = [], groupBy } = savedView(board.config, name) ?? {};
  const shown = [...(fields.length > 0 ? fields : VIEW_FIELDS), ...(groupBy ? [groupBy] : [])];
  return { kind: 'view', title: name, ...tableOf(board, { view: name, fields: shown, limit: MOST_ROWS, now }) };
}

function tableOf(board: Board, options: ListOptions): { fields: string[]; rows: string[][]; total: number } {
  const page = listItems(board, options);
  const { fields = [], total } = page;
  const records = listJson<Record<string, unknown>>(board, page, () => []).items;
  return {
    fields,
    total,
    rows: records.map((record) => fields.map((field) => [record[field] ?? []].flat().join(', '))),
  };
}
