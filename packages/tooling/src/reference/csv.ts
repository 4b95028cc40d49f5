import { CSV_HEADERS } from '@yurtle-kanban/importers';
import { code, page, table } from './markdown.ts';

export function csvPage(): string {
  return page(
    'CSV headers',
    '[`import csv`](../import-export.md#csv) knows these headers in any case, the most telling first. `--map COLUMN=FIELD` reads any other.',
    table(
      ['Field', 'Headers'],
      Object.entries(CSV_HEADERS).map(([field, headers]) => [code(field), headers]),
    ),
  );
}
