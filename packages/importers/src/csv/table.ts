import { KanbanError } from '@yurtle-kanban/board';
import { type ColumnMap, columnRoles } from './columns.ts';
import { allRows, filled, firstRows, type Row } from './rows.ts';

export interface Table {
  header: string[];
  /** The rows under the header that hold anything. */
  rows: Row[];
  /** The rows above it, such as a title. */
  preamble: Row[];
}

/** Never in decoded text, so that a line is one cell. */
const NO_SEPARATOR = '\0';
const SEPARATORS = [',', ';', '\t', '|'];

/** Finds the separator and the header: the pair that names the most fields, a title among them. */
export function readTable(source: string, map: ColumnMap): Table {
  const declared = /^"?sep=(.)"?[^\n]*/i.exec(source);
  const text = source.slice(declared?.[0].length ?? 0);
  const splits = (declared?.[1] ? [declared[1]] : SEPARATORS).map((separator) => ({
    separator,
    rows: firstRows(text, separator),
  }));
  const hasColumns = splits.some(({ rows }) => isGrid(rows.slice(1)));
  const guesses = splits.flatMap((split) => guessHeader(split, hasColumns, map) ?? []);
  const best = guesses.sort(likeliestFirst)[0];
  if (!best)
    throw new KanbanError('invalid_input', 'The file has no complete row', { hint: 'Look for an open quote.' });
  if (best.score === 0) {
    throw new KanbanError('invalid_input', `No column holds the titles. Found: ${best.cells.join(', ')}`, {
      hint: 'A row should name the columns. Say which one to use with --map COLUMN=title.',
    });
  }

  const rows = allRows(text, best.cells.length === 1 ? NO_SEPARATOR : best.separator);
  return {
    header: best.cells.map((name) => name.trim()),
    rows: rows.filter(({ line }) => line > best.line),
    preamble: rows.filter(({ line }) => line < best.line),
  };
}

interface Guess extends Row {
  separator: string;
  /** How many fields the row names; 0 without a title. */
  score: number;
}

function guessHeader(
  { separator, rows }: { separator: string; rows: Row[] },
  hasColumns: boolean,
  map: ColumnMap,
): Guess | undefined {
  const fullest = Math.max(...rows.map(({ cells }) => filled(cells)));
  const firstFull = rows.findIndex(({ cells }) => filled(cells) === fullest);
  const guesses = rows.map((row, index) => {
    const score = headerScore(row.cells, map);
    // "Task" may also be a value under a header that we do not know, or a caption above one.
    const isValue = index > firstFull && score < 3;
    const isCaption = hasColumns && filled(row.cells) === 1;
    const isDoubtful = (isValue && Object.keys(map).length === 0) || isCaption;
    return { ...row, separator, score: isDoubtful ? 0 : score };
  });
  return guesses.sort(likeliestFirst)[0];
}

function likeliestFirst(a: Guess, b: Guess): number {
  return b.score - a.score || filled(b.cells) - filled(a.cells);
}

function isGrid(rows: Row[]): boolean {
  return rows.length > 1 && rows.every(({ cells }) => filled(cells) > 1);
}

function headerScore(cells: string[], map: ColumnMap): number {
  const fields = new Set(columnRoles(cells, map).filter((role) => role !== 'keep'));
  return fields.has('title') ? fields.size : 0;
}
