import { ITEM, optional, statusChoices, TEXT } from '../catalogue/index.ts';
import { columnKey, requireColumn } from '../columns/find.ts';
import { KanbanError } from '../errors.ts';
import { isFinished } from '../items/resolve.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import { planTransition } from './transition.ts';
import { defineWrite } from './write.ts';

export const reopenItem = defineWrite({
  description: 'Take a finished item up again, and clear its resolution',
  examples: ['reopen BUG-003', 'reopen BUG-003 in_progress'],
  params: {
    id: ITEM,
    status: optional(TEXT, 'Where it goes (default: ready)', { argument: true, schemaFor: statusChoices }),
  },
  async plan(context, { id, status }) {
    const { board } = context;
    const item = board.requireWritable(id);
    if (!item.finished)
      throw new KanbanError('refused', `${item.id} is not finished: it is in ${item.column}`, { hint: 'Use `move`.' });
    const settings = board.settingsOf(item);
    const hasReady = settings.columns.some((each) => each.status === 'ready');
    const column = requireColumn(status ?? (hasReady ? 'ready' : 'backlog'), settings);
    const target = columnKey(column);
    if (isFinished(column.status, settings, column.id))
      throw new KanbanError('invalid_input', `An item in ${target} is finished`, { hint: 'Name an open column.' });
    if (column.status === 'in_progress') refuseIfHalted(board.config.control);
    return {
      ...(await planTransition(context, { item, to: column.status, column: column.id, skip: { table: true } })),
      message: `Reopen ${item.id}`,
      summary: `Reopened ${item.id} to ${target}`,
      itemId: item.id,
    };
  },
});
