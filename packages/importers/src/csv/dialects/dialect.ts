import { looksLikeDate } from '../../dates/spelling.ts';
import type { TrackerRecord } from '../../record.ts';
import type { ColumnMap, Role } from '../columns.ts';

export interface Cell {
  column: string;
  role: Role;
  text: string;
}

/** The text under a header in the same row, or ''. */
export type RowText = (header: string) => string;

/** How one tool's export differs from a plain sheet. */
export interface Dialect {
  /** A file is this tool's if it has every header of one of these lists. */
  marks: readonly (readonly string[])[];
  /** Headers that mean something else than usual. The user's map wins. */
  roles?: ColumnMap;
  /** The column of the internal IDs that links use. */
  linkColumn?: string;
  /** Commas part the assignees. Elsewhere one may be part of a name: "Vale, Robin". */
  listsPeople?: boolean;
  /** A cell as a plain sheet would have it. Several texts stand for several columns. */
  plain?(cell: Cell, row: RowText): string | string[];
  /** What the row says beyond its single cells. */
  amend?(record: TrackerRecord, row: RowText): Partial<TrackerRecord>;
}

/** A yes, or the date on which it happened. */
export function isTicked(text: string): boolean {
  return /^(?:true|yes|y|x|1|archived|ja|oui|s[ií]|wahr|vrai)$/i.test(text) || looksLikeDate(text, 'date');
}
