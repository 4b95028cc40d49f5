import { valueText } from '@yurtle-kanban/board/fields';
import type { Board, ItemsAnswer, QueryResult, TableAnswer } from '@yurtle-kanban/core';
import { toShortCells } from '@yurtle-kanban/graph/results';
import type { AnswerJson } from '../contract.ts';
import { cardJson } from './board.ts';

/** The page shows no more than this. `/sparql` gives every row. */
export const MOST_ROWS = 200;

export function itemsAnswerJson(board: Board, { sparql, filters, text, unread, total, hits }: ItemsAnswer): AnswerJson {
  const shown = hits.map(({ item, snippet }) => ({ card: cardJson(board, item), snippet }));
  return { kind: 'items', sparql, filters, text, unread, total, hits: shown };
}

export function tableAnswerJson(board: Board, { columns, rows, ...reading }: TableAnswer): AnswerJson {
  const cells = rows.map((row) =>
    columns.map((name) => {
      const text = valueText(row[name]) || '(none)';
      return { text, item: board.find(text)?.id === text ? text : null };
    }),
  );
  return { ...reading, sparql: '', saved: null, variables: columns, rows: cells };
}

export function resultJson(
  board: Board,
  result: QueryResult,
  source: { sparql: string; saved: string | null },
): AnswerJson {
  if (result.form === 'ask') return { kind: 'boolean', ...source, answer: result.answer };
  const rows = toShortCells({ ...result, rows: result.rows.slice(0, MOST_ROWS) }).map((row) =>
    row.map((text) => {
      const id = text.replace(/^item:/, '');
      return { text, item: board.find(id)?.id === id ? id : null };
    }),
  );
  return { kind: 'table', ...source, variables: result.variables, total: result.rows.length, rows };
}
