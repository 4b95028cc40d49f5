import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number;

/** Excel holds 32,767 characters in a cell, and spills the rest into new rows, where it could start a formula. */
const LONGEST_CELL = 32_000;

/**
 * For a spreadsheet it has a byte order mark, without which Excel misreads UTF-8, and an apostrophe before text that
 * looks like a formula. For a program every value stays as it is.
 */
export function writeCsv(rows: readonly (readonly CsvCell[])[], reader: 'spreadsheet' | 'program'): string {
  const isSheet = reader === 'spreadsheet';
  return stringify(isSheet ? rows.map((row) => row.map(fitted)) : [...rows], {
    bom: isSheet,
    escape_formulas: isSheet,
    cast: { number: (value) => ({ value: String(value), escape_formulas: false }) },
    quoted_match: isSheet ? /[\r\n;\t]/ : /[\r\n]/,
    record_delimiter: '\r\n',
  });
}

function fitted(cell: CsvCell): CsvCell {
  if (typeof cell === 'number') return cell;
  const text = cell.trim();
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL).toWellFormed()}… (the rest is in the file)` : text;
}
