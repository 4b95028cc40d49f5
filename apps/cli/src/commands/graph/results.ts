import { counted } from '@yurtle-kanban/board';
import { KanbanError, type QueryResult } from '@yurtle-kanban/core';
import { formatResult, type ResultFormat, toPlainRows, toShortCells } from '@yurtle-kanban/graph/results';
import type { Cli } from '../../cli.ts';
import { unlessNoBoard } from '../../lists.ts';
import { printDocument } from '../../terminal/document.ts';
import type { Screen } from '../../terminal/items.ts';
import { table } from '../../terminal/table.ts';

export interface ResultFlags {
  format?: ResultFormat | 'table' | undefined;
  top?: number | undefined;
}

const TABLE_ROWS = 20;

/** Prints a query's result. Unless `--top` says otherwise, a table is cut and the forms for programs are whole. */
export async function answerResult(
  screen: Screen,
  result: QueryResult,
  { format, top }: ResultFlags = {},
): Promise<void> {
  const { cli } = screen;
  const chosen =
    format ?? (!cli.wantsJson && (result.form === 'construct' || result.form === 'describe') ? 'turtle' : 'table');
  const limit = top ?? (chosen === 'table' && !cli.wantsJson ? TABLE_ROWS : Number.POSITIVE_INFINITY);
  const shown = result.form === 'ask' ? result : { ...result, rows: result.rows.slice(0, limit) };
  if (chosen !== 'table') printDocument(cli, await formatResult(shown, chosen));
  else
    await cli.answer({
      json: () => (shown.form === 'ask' ? shown.answer : toPlainRows(shown)),
      text: () => resultTable(screen, shown),
    });
  if (result.form !== 'ask' && result.rows.length > limit)
    cli.note(`Showing ${limit} of ${counted(result.rows.length, 'row')}. Raise --top for more.`);
}

export function refuseSecondFormat({ wantsJson }: Cli, format: string | undefined): void {
  if (wantsJson && format !== undefined && format !== 'json')
    throw new KanbanError('usage', `Give --json or --format ${format}, not both`);
}

function resultTable({ cli, board }: Screen, result: QueryResult): string {
  if (result.form === 'ask') return String(result.answer);
  if (result.rows.length === 0) return unlessNoBoard(board, 'No results.');
  const columns = result.variables.map((title, i) => ({ title, text: (row: string[]) => row[i] ?? '' }));
  return table(cli, columns, toShortCells(result));
}
