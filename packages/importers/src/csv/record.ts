import { groupBy } from '@yurtle-kanban/board';
import { type DateOrder, readDate } from '../dates/spelling.ts';
import { linksTo, type SkippedRecord, type TrackerComment, type TrackerRecord } from '../record.ts';
import { asChecklist, joinSections } from '../sections.ts';
import type { Role } from './columns.ts';
import { type Cell, type Dialect, isTicked } from './dialects/dialect.ts';

export const DATE_FIELDS = new Set<Role>(['created', 'updated', 'closed', 'canceled', 'due', 'defer']);
const LINK_FIELDS = ['parent', 'depends_on', 'blocks', 'related', 'superseded_by'] as const;
/** Jira writes a comment as `time;author;text`. */
export const JIRA_COMMENT = /^([^;\n]{6,40});([^;\n]*);([\s\S]*)$/;

export interface Sheet {
  order: DateOrder;
  dialect: Dialect;
  /** Of every row. A link that is one of them is not split at its commas. */
  titles: ReadonlySet<string>;
}

/** The record that a row's cells make. */
export function readRow(place: string, cells: Cell[], sheet: Sheet): TrackerRecord | SkippedRecord {
  const { order, dialect, titles } = sheet;
  const byRole = groupBy(cells, ({ role }) => role);
  const all = (role: Role): string[] => byRole.get(role)?.map(({ text }) => text) ?? [];
  const one = (role: Role): string | undefined => all(role).join(role === 'description' ? '\n\n' : ' ') || undefined;
  const split = (text: string, separators = /[,;\n]/): string[] =>
    text.split(separators).flatMap((entry) => entry.trim() || []);
  const targets = (role: Role): string[] =>
    all(role).flatMap((text) => (role === 'parent' || titles.has(text) ? text : split(text)));
  const title = one('title');
  if (!title) return { place, reason: 'It has no title' };

  const unread: Cell[] = [];
  const kept = byRole.get('keep') ?? [];
  const first = (role: Role): Cell | undefined => {
    const [cell, ...others] = byRole.get(role) ?? [];
    kept.push(...others);
    return cell;
  };
  const date = (role: Role): string | undefined => {
    const cell = first(role);
    const read = cell && readDate(cell.text, order);
    if (cell && !read) unread.push(cell);
    return cell && /\(UTC\)$/i.test(cell.column.normalize('NFKC')) ? read?.replace(/T[\d:]+$/, '$&Z') : read;
  };
  const [created, updated, closed, canceled, due, defer] = [...DATE_FIELDS].map(date);
  const estimate = first('estimate')?.text.replace(/^(\d+),(\d\d?)$/, '$1.$2');
  const milestone = first('milestone')?.text;
  const rankCell = first('rank');
  const rank = /^[1-9]\d{0,8}$/.test(rankCell?.text ?? '') ? Number(rankCell?.text) : undefined;
  if (rankCell && !rank) kept.push(rankCell);
  // The flag alone would lose a date, or a word that is neither yes nor no.
  kept.push(...(byRole.get('archived') ?? []).filter(({ text }) => !/^(?:true|false|yes|no)$/i.test(text)));
  const extra = [...groupBy(unread.concat(kept), ({ column }) => column)].map(([column, same]) => [
    column,
    same.length === 1 ? same[0]?.text : same.map(({ text }) => text),
  ]);
  const fields = Object.entries({ due, defer, estimate, milestone }).filter(([, value]) => value);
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
    column: one('board_column'),
    statusCategory: one('status_category') ?? ((closed ?? canceled) && 'done'),
    resolution: one('resolution') ?? (canceled && 'canceled'),
    priority: one('priority')?.replace(/^(?:no priority|none)$/i, '') || undefined,
    rank,
    archived: all('archived').some(isTicked),
    assignees: all('assignee').flatMap((text) => split(text, dialect.listsPeople ? undefined : /[;\n]/)),
    tags: all('tags').flatMap((text) => split(text)),
    created,
    updated,
    closed: closed ?? canceled,
    unreadDates: unread.map(({ text }) => text),
    comments: all('comments').map((text) => readComment(text, order)),
    links: LINK_FIELDS.flatMap((kind) => linksTo(kind, targets(kind))),
    extra: Object.fromEntries([...fields, ...extra]),
  };
}

function readComment(cell: string, order: DateOrder): TrackerComment {
  const [, time = '', author, text = ''] = JIRA_COMMENT.exec(cell) ?? [];
  const at = readDate(time, order);
  return at ? { author, at, text } : { text: cell };
}
