import { groupBy } from '@yurtle-kanban/board';
import { type ColumnMap, checkMappedColumns, columnRoles, headerKey, type Role } from '../csv/columns.ts';
import type { Row } from '../csv/rows.ts';
import { readTable } from '../csv/table.ts';
import { chooseDateOrder, type DateCell } from '../dates/order.ts';
import { type DateOrder, readDate } from '../dates/spelling.ts';
import {
  collect,
  linksTo,
  type SkippedRecord,
  type Tracker,
  type TrackerComment,
  type TrackerRecord,
} from '../record.ts';
import { asChecklist, joinSections } from '../sections.ts';

export interface CsvOptions {
  map?: ColumnMap | undefined;
  /** Such as `DD/MM/YYYY`. Only the order of day, month and year counts. */
  dateFormat?: string | undefined;
}

interface Cell {
  column: string;
  role: Role;
  text: string;
}

const DATE_FIELDS = new Set<Role>(['created', 'updated', 'closed', 'due']);
const LINK_FIELDS = ['parent', 'depends_on', 'blocks', 'related', 'superseded_by'] as const;
/** Jira writes a comment as `time;author;text`. */
const JIRA_COMMENT = /^([^;\n]{6,40});([^;\n]*);([\s\S]*)$/;

/** Reads a Jira export or a spreadsheet. */
export function readCsv(text: string, { map = {}, dateFormat }: CsvOptions = {}): Tracker {
  const { header, rows, preamble } = readTable(text, map);
  checkMappedColumns(header, map);
  const roles = columnRoles(header, map);
  const cellsOf = (row: Row): Cell[] =>
    roles
      .map((role, index) => ({
        role,
        column: header[index] || `column ${index + 1}`,
        text: cellText(row.cells[index]),
      }))
      .filter((cell) => cell.text !== '');
  const order = chooseDateOrder(
    rows.flatMap((row) => dateCells(row.line, cellsOf(row))),
    dateFormat,
  );

  const tracker = collect([
    ...preamble.map(({ line }) => ({ place: `line ${line}`, reason: 'It is above the header' })),
    ...rows.map((row) => misfit(row, header) ?? readRow(`line ${row.line}`, cellsOf(row), order)),
  ]);
  return { ...tracker, records: withLinksById(tracker.records) };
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

function misfit({ line, cells }: Row, header: string[]): SkippedRecord | undefined {
  const place = `line ${line}`;
  if (header.every((name, index) => name === cells[index]?.trim())) return { place, reason: 'It repeats the header' };
  if (cells.slice(header.length).every((cell) => cell.trim() === '')) return undefined;
  return {
    place,
    reason: `It has ${cells.length} cells under ${header.length} headers. Quote any cell that holds the separator`,
  };
}

function readRow(place: string, cells: Cell[], order: DateOrder): TrackerRecord | SkippedRecord {
  const byRole = groupBy(cells, ({ role }) => role);
  const all = (role: Role): string[] => byRole.get(role)?.map(({ text }) => text) ?? [];
  const one = (role: Role): string | undefined => all(role).join(role === 'description' ? '\n\n' : ' ') || undefined;
  const list = (role: Role, separators = /[,;\n]/): string[] =>
    all(role)
      .flatMap((text) => text.split(separators).map((entry) => entry.trim()))
      .filter(Boolean);
  const title = one('title');
  if (!title) return { place, reason: 'It has no title' };

  const unread: Cell[] = [];
  const kept = byRole.get('keep') ?? [];
  const date = (role: Role): string | undefined => {
    const [cell, ...others] = byRole.get(role) ?? [];
    kept.push(...others);
    const read = cell && readDate(cell.text, order);
    if (cell && !read) unread.push(cell);
    return read;
  };
  const [created, updated, closed, due] = [...DATE_FIELDS].map(date);
  const extra = [...groupBy(unread.concat(kept), ({ column }) => column)].map(([column, same]) => [
    column,
    same.length === 1 ? same[0]?.text : same.map(({ text }) => text),
  ]);
  return {
    place,
    id: one('id'),
    title,
    body: joinSections([
      [null, one('description')],
      ['Acceptance Criteria', asChecklist(one('criteria'))],
    ]),
    type: one('type'),
    status: one('status'),
    statusCategory: one('status_category') ?? (closed && 'done'),
    resolution: one('resolution'),
    priority: one('priority'),
    // A comma may be part of a name: "Vale, Robin".
    assignees: list('assignee', /[;\n]/),
    tags: list('tags'),
    created,
    updated,
    closed,
    unreadDates: unread.map(({ text }) => text),
    comments: all('comments').map((text) => readComment(text, order)),
    links: LINK_FIELDS.flatMap((kind) => linksTo(kind, kind === 'parent' ? all(kind) : list(kind))),
    extra: { due, ...Object.fromEntries(extra) },
  };
}

function readComment(cell: string, order: DateOrder): TrackerComment {
  const [, time = '', author, text = ''] = JIRA_COMMENT.exec(cell) ?? [];
  const at = readDate(time, order);
  return at ? { author, at, text } : { text: cell };
}

/** Jira names a parent by its numeric `Issue id`, not by its key. */
function withLinksById(records: TrackerRecord[]): TrackerRecord[] {
  const ids = new Map<unknown, string>();
  for (const { id, extra = {} } of records) {
    const column = Object.keys(extra).find((name) => headerKey(name) === 'issueid');
    if (id && column) ids.set(extra[column], id);
  }
  return records.map((record) => ({
    ...record,
    links: record.links?.map(({ kind, target }) => ({ kind, target: ids.get(target) ?? target })),
  }));
}
