import { type ItemDetails, itemsWithDetails } from '@yurtle-kanban/board';
import {
  BUILT_IN_FIELDS,
  type Field,
  isInMetadata,
  metadataFields,
  shownValue,
  valueText,
} from '@yurtle-kanban/board/fields';
import { type CsvCell, writeCsv } from '@yurtle-kanban/graph/csv';
import type { Subject } from './subject.ts';

type Column = [heading: string, read: (item: ItemDetails) => CsvCell];

/** The columns up to `file` keep their places, since a sheet may refer to them by letter. Newer fields follow. */
export function boardCsv({ board, items }: Subject): string {
  const columnOf = (field: Field): Column => [
    field.csv ?? field.name,
    (item) => {
      const value = shownValue(board, field, item);
      return typeof value === 'number' ? value : valueText(value);
    },
  ];
  const kept = BUILT_IN_FIELDS.filter(
    (field) => !isInMetadata(field) && (field.compute ? field.csv : field.csv !== null),
  );
  const isLate = ({ name }: Field): boolean => name === 'column';
  const columns: Column[] = [
    ...kept.filter((field) => !isLate(field)).map(columnOf),
    ['description', (item) => item.description ?? ''],
    ['file', (item) => item.path],
    ...[...kept.filter(isLate), ...metadataFields(board.config)].map(columnOf),
  ];
  const rows = itemsWithDetails(board, items).map((item) => columns.map(([, read]) => read(item)));
  return writeCsv([columns.map(([heading]) => heading), ...rows], 'spreadsheet');
}
