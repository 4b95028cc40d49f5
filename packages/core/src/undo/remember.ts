import { ALLOCATIONS_FILE } from '@yurtle-kanban/board';
import type { Change, Context, Operation } from '@yurtle-kanban/board/operations';
import type { WrittenFile } from '@yurtle-kanban/board/undo';
import type { BoardStore, WriteOptions, WriteResult } from '@yurtle-kanban/store';
import type { AnyWrite } from '../catalogue/entry.ts';
import { Journal } from './journal.ts';

interface Plan {
  actor: string;
  at: number;
  subject: string;
  files: WrittenFile[];
}

/** They decide where the board is, or reach other files than the board's. */
const SETS_UP = ['init', 'migrate', 'board-add'];

/** Runs a write and notes what it did, so that `undo` can take it back. */
export async function writeUndoably<Input>(
  store: BoardStore,
  entry: AnyWrite,
  operation: Operation<Input, unknown>,
  input: Input,
  options: WriteOptions & { entry: string },
): ReturnType<typeof store.writeWithBoard<Input, unknown>> {
  if (options.dryRun) return store.writeWithBoard(operation, input, options);
  let last: Plan | undefined;
  const watched = watching(operation, (plan) => {
    last = plan;
  });
  const { result, board } = await store.writeWithBoard(watched, input, options);
  const undoes = options.entry === 'undo' ? (input as { token: string }).token : undefined;
  if (!last || (result.files.length === 0 && result.commit === null && !undoes)) return { result, board };

  const { files, ...plan } = last;
  const final = whyFinal(options.entry, entry, files.length > 0 || undoes !== undefined);
  const { push, commit } = options;
  const write = { ...plan, entry: options.entry, summary: result.message, recorded: result.recorded, push, commit };
  const token = keeping(store, () => new Journal(store.project).add({ ...write, undoes, final }, final ? [] : files));
  const undoable: WriteResult<unknown> = token && !final && files.length > 0 ? { ...result, undo: token } : result;
  return { result: undoable, board };
}

/** A write in the outbox is planned again on each newer board, where its item may even get another ID. */
export function followingReplay<Input>(
  store: BoardStore,
  name: string,
  operation: Operation<Input, unknown>,
): Operation<Input, unknown> {
  return watching(operation, ({ actor, at, files }) => {
    const journal = new Journal(store.project);
    keeping(store, () => {
      const [write, rival] = [...journal.writes()].filter(
        (each) => each.recorded === 'pending' && each.at === at && each.actor === actor && each.entry === name,
      );
      if (write && !rival) journal.setFiles(write.token, files);
    });
  });
}

function watching<Input>(operation: Operation<Input, unknown>, hear: (plan: Plan) => void): Operation<Input, unknown> {
  return {
    ...operation,
    async plan(context, input) {
      const change = await operation.plan(context, input);
      const { actor, now } = context;
      hear({ actor: actor.name, at: now.getTime(), subject: change.message, files: versionsOf(context, change) });
      return change;
    },
  };
}

/** Reserved IDs are left out, since they stay taken. */
function versionsOf({ board: { snapshot } }: Context, { files }: Change<unknown>): WrittenFile[] {
  const own = files.filter(({ path }) => path !== ALLOCATIONS_FILE);
  snapshot.prefetch?.(own.map(({ path }) => path));
  return own.map(({ path, content }) => ({ path, before: snapshot.read(path) ?? null, after: content }));
}

function whyFinal(name: string, entry: AnyWrite, hasFiles: boolean): string | undefined {
  if (entry.recording === 'checkout' || SETS_UP.includes(name)) return 'It set up the project. Git can revert it';
  return hasFiles ? undefined : 'A reserved ID stays taken';
}

/** The write itself has landed, so a full disk here must not make it look refused. */
function keeping<Result>(store: BoardStore, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    store.warn(`This write cannot be undone, because its record could not be saved: ${error.message}`);
    return undefined;
  }
}
