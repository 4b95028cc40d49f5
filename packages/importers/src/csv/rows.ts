import { KanbanError } from '@yurtle-kanban/board';
import { CsvError, type Options, parse } from 'csv-parse/sync';

export interface Row {
  /** Where it starts in the file. */
  line: number;
  cells: string[];
}

const HEADER_SEARCH_ROWS = 30;

/** Enough rows to find the header in. Faults are left to `allRows`, as the separator may be the wrong one. */
export function firstRows(text: string, separator: string): Row[] {
  return parseRows(text, separator, { relax_quotes: true, skip_records_with_error: true, to: HEADER_SEARCH_ROWS });
}

/** The rows that hold anything. */
export function allRows(text: string, separator: string, plainQuotes = false): Row[] {
  try {
    return parseRows(text, separator, { relax_quotes: plainQuotes });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    // A quote inside a plain cell, as in `5" disk`, can mean only itself.
    if (cause.code === 'INVALID_OPENING_QUOTE' && !plainQuotes) return allRows(text, separator, true);
    throw new KanbanError('invalid_input', `A quoted cell does not end properly, at line ${cause.lines} or above`, {
      hint: 'Put the whole cell in quotes, and write a quote inside it twice.',
      cause,
    });
  }
}

function parseRows(text: string, delimiter: string, options: Options): Row[] {
  const rows: Row[] = [];
  let line = 1;
  parse(text, {
    ...options,
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    trim: true,
    on_record: (cells: string[], { lines }) => {
      if (filled(cells) > 0) rows.push({ line, cells });
      line = lines + 1;
      return null;
    },
  });
  return rows;
}

export function filled(cells: string[]): number {
  return cells.filter((cell) => cell.trim() !== '').length;
}
