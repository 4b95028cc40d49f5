import { groupBy } from '@yurtle-kanban/board';
import { type ColumnMap, checkMappedColumns, columnRoles, headerKey, type Role } from '../csv/columns.ts';
import type { Cell, Dialect, RowText } from '../csv/dialects/dialect.ts';
import { dialectOf } from '../csv/dialects/index.ts';
import { DATE_FIELDS, JIRA_COMMENT, readRow } from '../csv/record.ts';
import type { Row } from '../csv/rows.ts';
import { readTable } from '../csv/table.ts';
import { chooseDateOrder, type DateCell } from '../dates/order.ts';
import { looksLikeDate } from '../dates/spelling.ts';
import { collect, type Link, type SkippedRecord, type Tracker, type TrackerRecord } from '../record.ts';

export interface CsvOptions {
  map?: ColumnMap | undefined;
  /** Such as `DD/MM/YYYY`. Only the order of day, month and year counts. */
  dateFormat?: string | undefined;
}

/** Reads a tracker's export or a spreadsheet. */
export function readCsv(text: string, { map = {}, dateFormat }: CsvOptions = {}): Tracker {
  const { header, rows, preamble } = readTable(text, map);
  checkMappedColumns(header, map);
  const dialect = dialectOf(header);
  const roles = columnRoles(header, map, dialect.roles);
  const keys = header.map(headerKey);
  const lines = rows.map((row) => {
    const textOf: RowText = (name) => {
      const index = keys.indexOf(headerKey(name));
      return roles[index] === 'ignore' ? '' : cellText(row.cells[index]);
    };
    return { row, textOf, cells: cellsOf(row, header, roles).flatMap((cell) => plainCells(cell, dialect, textOf)) };
  });
  const order = chooseDateOrder(
    lines.flatMap(({ row, cells }) => dateCells(row.line, cells)),
    dateFormat,
  );
  const cells = lines.flatMap((line) => line.cells);
  const titles = new Set(cells.flatMap((cell) => (cell.role === 'title' ? cell.text : [])));

  const tracker = collect([
    ...preamble.map(({ line }) => ({ place: `line ${line}`, reason: 'It is above the header' })),
    ...lines.map(({ row, cells, textOf }) => {
      const read = misfit(row, header) ?? readRow(`line ${row.line}`, cells, { order, dialect, titles });
      return 'title' in read ? { ...read, ...dialect.amend?.(read, textOf) } : read;
    }),
  ]);
  return {
    ...tracker,
    records: withLinksById(tracker.records, dialect),
    warnings: dateColumnWarnings(cells, { ...dialect.roles, ...map }),
  };
}

function cellsOf(row: Row, header: string[], roles: Role[]): Cell[] {
  return roles
    .map((role, index) => ({ role, column: header[index] || `column ${index + 1}`, text: cellText(row.cells[index]) }))
    .filter(({ text }) => text !== '');
}

function plainCells(cell: Cell, dialect: Dialect, row: RowText): Cell[] {
  if (!dialect.plain) return [cell];
  return [dialect.plain(cell, row)].flat().flatMap((text) => (text ? { ...cell, text } : []));
}

/** Without the apostrophe that keeps a spreadsheet from taking text for a formula. */
function cellText(cell = ''): string {
  return cell.trim().replace(/^'(?=[=+\-@\t＝＋－＠])/, '');
}

function dateCells(line: number, cells: Cell[]): DateCell[] {
  return cells.flatMap(({ role, text }) => {
    const date = role === 'comments' ? JIRA_COMMENT.exec(text)?.[1] : DATE_FIELDS.has(role) && text;
    return date ? { line, text: date } : [];
  });
}

/** Names the columns of dates that fill no field, unless that was chosen. */
function dateColumnWarnings(cells: Cell[], chosen: ColumnMap): string[] {
  const meant = new Set(Object.keys(chosen).map(headerKey));
  const kept = groupBy(
    cells.filter(({ role }) => role === 'keep'),
    ({ column }) => column,
  );
  const names = [...kept].flatMap(([column, same]) => {
    const sample = same.slice(0, 50);
    const dates = sample.filter(({ text }) => looksLikeDate(text, column));
    return !meant.has(headerKey(column)) && dates.length * 2 >= sample.length ? column : [];
  });
  const advice = 'unless you map them with --map COLUMN=created, updated, closed, due or defer';
  return names.length > 0 ? [`Columns that look like dates are kept as text, ${advice}: ${names.join(', ')}`] : [];
}

function misfit({ line, cells }: Row, header: string[]): SkippedRecord | undefined {
  const place = `line ${line}`;
  if (header.every((name, index) => name === cells[index]?.trim())) return { place, reason: 'It repeats the header' };
  if (cells.slice(header.length).every((cell) => cell.trim() === '')) return undefined;
  return {
    place,
    reason: `It has ${cells.length} cells under ${header.length} headers. Quote any cell that holds the separator`,
  };
}

/** Follows links by a tool's internal IDs. A parent's title that several rows have means the nearest one above. */
function withLinksById(records: TrackerRecord[], { linkColumn }: Dialect): TrackerRecord[] {
  const ids = new Map<unknown, string>();
  for (const { id, extra = {} } of linkColumn ? records : []) {
    const column = Object.keys(extra).find((name) => headerKey(name) === headerKey(linkColumn ?? ''));
    if (id && column) ids.set(extra[column], id);
  }
  const ownIds = new Set(records.map(({ id }) => id));
  const above = new Map<string, string>();
  const follow = ({ kind, target }: Link): Link => ({
    kind,
    target: ids.get(target) ?? ((kind === 'parent' && !ownIds.has(target) && above.get(target)) || target),
  });
  return records.map((record) => {
    const links = record.links?.map(follow);
    if (record.id) above.set(record.title, record.id);
    return { ...record, links };
  });
}
