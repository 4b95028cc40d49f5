import { setField } from '@yurtle-kanban/yurtle';
import { BOARD, optional } from '../../catalogue/index.ts';
import { boardNamed } from '../../config/boards.ts';
import type { Column } from '../../config/model.ts';
import { KanbanError } from '../../errors.ts';
import { foldName } from '../../items/status.ts';
import { titleCase } from '../../items/types.ts';
import { editFile } from '../../operations/edit.ts';
import { defineWrite } from '../../operations/write.ts';
import { editColumns } from '../config-text.ts';
import { answersTo } from '../find.ts';
import {
  COLUMN,
  COLUMN_WRITE,
  EXISTING_COLUMN,
  HEADING,
  itemsOn,
  listed,
  refuseTakenHeading,
  refuseTakenId,
  requireId,
  requireListed,
} from './common.ts';

const params = {
  id: EXISTING_COLUMN,
  to: optional(COLUMN, 'Its new ID', { argument: 'new' }),
  name: HEADING,
  board: BOARD,
};

/** The old ID is kept under `was`, so that histories, gates, hooks and files on other branches keep their meaning. */
export const renameColumn = defineWrite<typeof params, readonly Column[]>({
  ...COLUMN_WRITE,
  description: "Change a column's ID or heading. Its items stay in it",
  examples: ['column rename qa testing', 'column rename review --name "Code review"'],
  params,
  plan({ board }, given) {
    if (given.to === undefined && given.name === undefined) throw new KanbanError('usage', 'Give a new ID, or --name');
    const settings = boardNamed(board.config, given.board);
    const column = requireListed(given.id, settings);
    const typed = given.to?.trim() ?? column.id;
    const id = typed === column.id ? typed : requireId(typed);
    const name = given.name?.trim() ?? (typed !== id ? typed : id === column.id ? column.name : titleCase(id));
    if (id === column.id && name === column.name)
      return { files: [], message: '', summary: `${id} is already called that`, data: settings.columns };
    if (id !== column.id) refuseTakenId(board, settings, id, column.status, column);
    refuseTakenHeading(settings, name, column);

    const was = [...(column.was ?? []), column.id].filter((each) => foldName(each) !== foldName(id));
    const ids = settings.columns.map((each) => (each === column ? id : each.id));
    const edited = editColumns(board, settings, ids, (list) =>
      list.change(column.id, {
        id,
        name,
        ...(column.extra && { status: column.status }),
        was: was.length > 0 ? was : undefined,
      }),
    );
    // The items of a status's own column name the status, which has not changed.
    const named = itemsOn(board, settings).filter(
      (item) => column.extra && id !== column.id && answersTo(column, item.declaredStatus ?? ''),
    );
    board.snapshot.prefetch?.(named.map(({ path }) => path));
    const target = id === column.id ? `"${name}"` : id;
    return {
      files: [
        ...edited.files,
        ...named.flatMap((item) => editFile(board, item, (text) => setField(text, 'status', id))),
      ],
      message: `Rename the column ${column.id} to ${target}`,
      summary: `Renamed the column ${column.id} to ${target}. ${listed(edited.settings)}`,
      data: edited.settings.columns,
    };
  },
});
