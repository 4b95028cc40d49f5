import {
  type Board,
  type BoardView,
  type ColumnView,
  type Item,
  movesOf,
  unmetDependencies,
} from '@yurtle-kanban/board';
import type { BoardJson, CardJson, ColumnJson } from '../contract.ts';

export function boardJson(board: Board, view: BoardView): BoardJson {
  return {
    id: view.id,
    name: view.name,
    total: view.totalItems,
    columns: view.columns.map((column) => ({
      ...columnJson(column),
      cards: column.items.map((item) => cardJson(board, item)),
    })),
  };
}

export function columnJson(column: ColumnView): Omit<ColumnJson, 'cards'> {
  return {
    id: column.id,
    name: column.name,
    status: column.status,
    wip_limit: column.typeLimits ? null : column.wipLimit,
    over_limit: column.exceeded.length > 0,
    total: column.count,
  };
}

export function cardJson(board: Board, item: Item): CardJson {
  const next = movesOf(board, item);
  return {
    id: item.id,
    title: item.title,
    item_type: item.type,
    status: item.status,
    column: item.column,
    finished: item.finished,
    priority: item.priority,
    assignee: item.assignee,
    tags: item.tags,
    path: item.path,
    waiting_on: item.finished ? [] : unmetDependencies(board, item).map(({ id }) => id),
    next_statuses: next.statuses,
    next_columns: next.columns.map(({ id }) => id),
  };
}
