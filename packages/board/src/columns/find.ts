import type { Column, Place, Theme } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { foldName, readStatus, STATUSES, type Status, statusName } from '../items/status.ts';
import { titleCase } from '../items/types.ts';
import { unknownChoice } from '../suggest.ts';

/** A column that can hold items. */
export type OpenColumn = Column & { status: Status };

/** A board's settings, or a theme standing alone. */
export interface Layout {
  theme: Theme;
  columns: readonly Column[];
}

/** The column that takes an item which is given only a status. A status without a column gets a stand-in. */
export function mainColumn({ theme, columns }: Layout, status: Status): OpenColumn {
  const own = columns.filter((column): column is OpenColumn => column.status === status);
  return (
    own.find(({ extra }) => !extra) ??
    own[0] ?? {
      id: status,
      name: titleCase(statusName(status, theme)),
      order: Math.max(0, ...columns.map(({ order }) => order)) + 1,
      status,
      closed: false,
      wipLimit: null,
      typeLimits: null,
    }
  );
}

export function extraColumns({ columns }: Pick<Layout, 'columns'>): OpenColumn[] {
  return columns.filter((column): column is OpenColumn => column.extra === true);
}

/** Whether a name is a column's ID, or was before a rename. */
export function answersTo({ id, was = [] }: Pick<Column, 'id' | 'was'>, name: string): boolean {
  return [id, ...was].some((each) => foldName(each) === foldName(name));
}

/** What a name in a file or in the settings stands for. */
export function readPlace(name: string, theme: Pick<Theme, 'statusByName' | 'columns'>): Place | undefined {
  const column = extraColumns(theme).find((each) => answersTo(each, name));
  if (column) return placeOf(column);
  const status = readStatus(name, theme);
  return status && { status };
}

export function placeOf({ id, status, extra }: OpenColumn): Place {
  return extra ? { status, column: id } : { status };
}

export function columnAt(layout: Layout, { status, column }: Place): OpenColumn {
  const named = extraColumns(layout).find((each) => each.status === status && column && answersTo(each, column));
  return named ?? mainColumn(layout, status);
}

export function columnOf(layout: Layout, item: Pick<Item, 'status' | 'column'>): OpenColumn {
  return columnAt(layout, item);
}

/** What someone means by a status, or by a column's ID or heading. */
export function typedPlace(name: string, { theme }: Pick<Layout, 'theme'>): Place | undefined {
  const headed = theme.columns.find((column) => column.status && foldName(column.name) === foldName(name));
  return readPlace(name, theme) ?? (headed && placeOf(headed as OpenColumn));
}

/** The column that someone means by its ID, its heading or a status. */
export function requireColumn(name: string, layout: Layout, what = 'status'): OpenColumn {
  const place = typedPlace(name, layout);
  if (!place) throw unknownChoice(what, name, placeNames(layout));
  const column = columnAt(layout, place);
  if (!place.column || [column.id, column.name].some((each) => foldName(each) === foldName(name))) return column;
  throw new KanbanError('invalid_input', `The column ${name} was renamed to ${column.id}`);
}

/** The names to offer where a status or a column may be typed. */
export function placeNames({ theme, columns }: Layout): string[] {
  return [...new Set([...Object.values(theme.statusNames), ...STATUSES, ...columns.map(({ id }) => id)])];
}

/** How messages name a column: an extra or renamed one by its ID, and any other by the theme's word for its status. */
export function columnLabel(column: OpenColumn, theme: Theme): string {
  return column.extra || column.was ? column.id : statusName(column.status, theme);
}

/** The same without the theme's words, for commit messages and errors that scripts read. */
export function columnKey(column: OpenColumn): string {
  return column.extra || column.was ? column.id : column.status;
}

export function holdsFinished({ status, closed }: Pick<Column, 'status' | 'closed'>): boolean {
  return status === 'done' || closed;
}
