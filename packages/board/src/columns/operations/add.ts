import { BOARD, LINE, optional, required, shownAs, wholeNumber } from '../../catalogue/index.ts';
import { boardNamed } from '../../config/boards.ts';
import type { BoardConfig, Column } from '../../config/model.ts';
import { foldName, requireStatus, STATUSES, type Status } from '../../items/status.ts';
import { titleCase } from '../../items/types.ts';
import { defineWrite } from '../../operations/write.ts';
import { editColumns } from '../config-text.ts';
import { mainColumn, requireColumn } from '../find.ts';
import {
  COLUMN,
  COLUMN_WRITE,
  HEADING,
  itemsOn,
  listed,
  refuseTakenHeading,
  refuseTakenId,
  requireId,
} from './common.ts';

const params = {
  id: required(COLUMN, 'A short word for it, such as qa', { argument: 'word' }),
  after: optional(COLUMN, 'The column that it follows', { conflicts: ['before'] }),
  before: optional(COLUMN, 'The column that follows it (default: done)'),
  name: HEADING,
  status: optional(shownAs('status', LINE), 'The status of its items (default: that of the column before it)'),
  wipLimit: optional(wholeNumber(0), 'How many items it may hold'),
  board: BOARD,
};

export const addColumn = defineWrite<typeof params, readonly Column[]>({
  ...COLUMN_WRITE,
  description: 'Add a column to the board',
  examples: ['column add qa --after review --name QA --wip-limit 2'],
  params,
  plan({ board }, given) {
    const settings = boardNamed(board.config, given.board);
    const id = requireId(given.id);
    const canonical = STATUSES.find((each) => each === foldName(id));
    const stated = given.status === undefined ? canonical : requireStatus(given.status, settings.theme);
    const anchor = given.after ?? given.before;
    const neighbour = anchor === undefined ? undefined : requireColumn(anchor, settings, 'column');

    // A status's stand-in joins the list if it is named or holds items, which would otherwise fall to the new column.
    const items = itemsOn(board, settings);
    const standIns = STATUSES.map((each) => mainColumn(settings, each)).filter(
      (column) =>
        !settings.columns.includes(column) &&
        column.status !== canonical &&
        (column.id === neighbour?.id || (column.status === stated && items.some((item) => item.column === column.id))),
    );
    const columns = [...settings.columns, ...standIns];
    const index = neighbour
      ? columns.findIndex((column) => column.id === neighbour.id) + Number(given.after !== undefined)
      : usualPlace(columns, stated);
    const status = stated ?? (columns[index - 1] ?? columns[index])?.status ?? 'backlog';
    const name = given.name?.trim() ?? (given.id.trim() === id ? undefined : given.id.trim());
    refuseTakenId(board, settings, id, status);
    refuseTakenHeading(settings, name ?? titleCase(id));

    const ids = columns.map((column) => column.id);
    const edited = editColumns(board, settings, ids.toSpliced(index, 0, id), (list) => {
      for (const each of standIns) list.add({ id: each.id }, ids[ids.indexOf(each.id) - 1]);
      list.add({ id, name, status: canonical ? undefined : status, wip_limit: given.wipLimit }, ids[index - 1]);
    });
    const arrivals = edited.board.handlesOn(edited.settings).filter(({ column }) => column === id).length;
    return {
      files: edited.files,
      message: `Add the column ${id}`,
      summary: `Added the column ${id}, in the status ${status}${arrivals > 0 ? `, with ${arrivals} that already named it` : ''}. ${listed(edited.settings)}`,
      warnings: limitWarnings(edited.settings, id, given.wipLimit),
      data: edited.settings.columns,
    };
  },
});

/** After the last column of its status or an earlier one, and without a status before the finished ones. */
function usualPlace(columns: readonly Column[], status: Status | undefined): number {
  const rank = (each: Status | null): number => STATUSES.indexOf(each ?? 'backlog');
  if (status) return columns.findLastIndex((column) => rank(column.status) <= rank(status)) + 1;
  const done = columns.findIndex((column) => column.status === 'done');
  return done < 0 ? columns.length : done;
}

function limitWarnings({ columns }: BoardConfig, id: string, asked: number | undefined): string[] {
  if (!asked || columns.find((column) => column.id === id)?.wipLimit === asked) return [];
  return [`The limit of ${asked} has no effect, as \`wip_limits\` or the WIP policy overrides it`];
}
