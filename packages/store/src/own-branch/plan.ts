import { type Board, isOutsideRoot, KanbanError } from '@yurtle-kanban/board';
import { type Actor, type Change, type Operation, parseInput } from '@yurtle-kanban/board/operations';
import { completeChange } from '../write/complete-change.ts';
import type { OwnBranch } from './branch.ts';
import type { Entry, Slot } from './outbox.ts';
import { namesBranch } from './place.ts';
import { withCurrentIds } from './references.ts';

export interface Request<Data = unknown> {
  operation: Operation<unknown, Data>;
  input: unknown;
  actor: Actor;
  now: Date;
}

/** Runs an operation on a board of the branch. Every ID is handed out there, so none is taken elsewhere. */
export async function planOn<Data>(
  { store, name }: OwnBranch,
  board: Board,
  request: Request<Data>,
): Promise<Change<Data>> {
  const { operation, input, actor, now } = request;
  const takenElsewhere = { reserved: [], files: [] };
  const change = await operation.plan(
    { board, actor, now, pushed: true, takenElsewhere, ask: store.collaborators.ask },
    input,
  );
  for (const { path, content } of change.files) {
    if (isOutsideRoot(path)) {
      throw new KanbanError('invalid_config', `${path} is outside the project, so the branch ${name} cannot hold it`);
    }
    if (path === board.config.file && !namesBranch(content ?? undefined, name)) {
      throw new KanbanError('invalid_config', `The config has to keep \`own_branch: ${name}\` under sync`, {
        hint: 'To move the board back to the code: yurtle-kanban migrate --with-code',
      });
    }
  }
  return completeChange(store, board, change, now);
}

/** An entry as it is run now: by whoever made it, at the time when they did. */
export async function requestOf({ store }: OwnBranch, entry: Entry, ids: ReadonlyMap<Slot, string>): Promise<Request> {
  const given = withCurrentIds(entry.input, entry.means, ids);
  const operation = await store.collaborators.operationFor?.(entry.do, given);
  if (!operation) throw new KanbanError('refused', `This release has no operation named ${entry.do}`);
  const input = parseInput(operation.input, given);
  return { operation, input, actor: entry.actor, now: new Date(entry.at) };
}
