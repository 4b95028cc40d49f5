import { type ItemDetails, itemsWithDetails, parseDay } from '@yurtle-kanban/board';
import { stringify } from 'csv-stringify/sync';
import type { Subject } from './subject.ts';

const COLUMNS: Record<string, (item: ItemDetails) => string | null | undefined> = {
  id: (item) => item.id,
  title: (item) => item.title,
  type: (item) => item.type,
  status: (item) => item.status,
  priority: (item) => item.priority,
  assignee: (item) => item.assignee,
  created: (item) => item.created,
  updated: (item) => parseDay(item.updated),
  tags: (item) => item.tags.join(', '),
  depends_on: (item) => item.dependsOn.join(', '),
  related: (item) => item.related.join(', '),
  resolution: (item) => item.resolution,
  superseded_by: (item) => item.supersededBy.join(', '),
  rank: (item) => item.priorityRank?.toString(),
  description: (item) => item.description,
  file: (item) => item.path,
};

/** Excel holds 32,767 characters in a cell, and spills the rest into new rows, where it could start a formula. */
const LONGEST_CELL = 32_000;

/** With a byte order mark, without which Excel misreads UTF-8, and an apostrophe before text that looks like a formula. */
export function boardCsv({ board, items }: Subject): string {
  const rows = itemsWithDetails(board, items).map((item) =>
    Object.values(COLUMNS).map((read) => cell(read(item) ?? '')),
  );
  return stringify([Object.keys(COLUMNS), ...rows], {
    bom: true,
    escape_formulas: true,
    quoted_match: /[\r\n;\t]/,
    record_delimiter: 'windows',
  });
}

function cell(value: string): string {
  const text = value.trim();
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL).toWellFormed()}… (the rest is in the file)` : text;
}
