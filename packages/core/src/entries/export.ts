import {
  ANY_TEXT,
  BOARD,
  COMMAND_LINE_ONLY,
  FLAG,
  objectWith,
  oneOf,
  optional,
  required,
  shownAs,
  type ValueType,
  wholeNumber,
} from '@yurtle-kanban/board/catalogue';
import { EXPORT_FORMATS } from '@yurtle-kanban/exporters/formats';
import { defineView } from '../catalogue/entry.ts';

const exporting = (): Promise<typeof import('../exchange/export.ts')> => import('../exchange/export.ts');

/** Plugins add formats, so it is the export that judges one. */
const FORMAT: ValueType<string> = { ...oneOf<string>(EXPORT_FORMATS), fault: ANY_TEXT.fault };

const params = {
  format: required(FORMAT, 'What to write', {
    flag: '-f, --format <format>',
    schemaFor: (config) => ({ enum: [...EXPORT_FORMATS, ...(config?.additions?.exporters ?? [])] }),
  }),
  board: BOARD,
  minId: optional(shownAs('number', wholeNumber()), 'Where the work trail of expedition-index starts (default: 600)'),
};

export const exportText = defineView({
  description: 'Write the board as a web page, a table, a diagram or data',
  examples: ['export --format html --output board.html', 'export -f markdown -o BOARD.md --check'],
  params,
  output: objectWith({ success: 'boolean', format: 'string', content: 'string' }),
  answer: async ({ store, board }, { format, ...options }) =>
    (await exporting()).exportText(store, board, format, options),
  json: (content, _board, { format }) => ({ success: true, format, content }),
});

export const exportFile = defineView({
  description: 'Write an export to a file, unless that already says the same',
  command: 'export --output',
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {
    ...params,
    output: required(ANY_TEXT, 'The file'),
    check: optional(FLAG, 'Only find out whether it is stale'),
  },
  output: objectWith({ file: 'string', stale: 'boolean' }),
  read: (store, { check }) => (check ? store.readLocal() : store.read()),
  answer: async ({ store, board }, { output, format, ...options }) =>
    (await exporting()).exportFile(store, board, output, format, options),
});
