import { columnKey, type OpenColumn } from '../columns/find.ts';
import { KanbanError } from '../errors.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import type { Change, Context } from './operation.ts';
import { planTransition } from './transition.ts';
import { withChanges } from './with-changes.ts';

/** A creation, followed in the same write by a move to any column. Limits, gates and a workflow's rules apply. */
export async function withFirstMove(
  context: Context,
  created: Change,
  id: string,
  column: OpenColumn,
): Promise<Change> {
  const board = withChanges(context.board, created.files);
  const item = board.require(id);
  if (item.column === column.id) return created;
  if (column.status === 'in_progress') refuseIfHalted(board.config.control);
  const { actor, now, pushed, ask } = context;
  const move = await planTransition(
    { board, actor, now, pushed, ask, takenElsewhere: context.takenElsewhere },
    { item, to: column.status, column: column.id, skip: { table: true } },
  ).catch((cause) => {
    if (!(cause instanceof KanbanError)) throw cause;
    throw new KanbanError(cause.code, cause.message, {
      hint: 'Nothing was created. Leave out --status to put it in the backlog.',
      cause,
    });
  });
  return {
    ...created,
    files: created.files.map((file) => move.files.find(({ path }) => path === file.path) ?? file),
    summary: `${created.summary} (in ${columnKey(column)})`,
    events: [...(created.events ?? []), ...move.events],
    warnings: [...(created.warnings ?? []), ...move.warnings],
  };
}
