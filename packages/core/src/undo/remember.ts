import { ALLOCATIONS_FILE, KanbanError } from '@yurtle-kanban/board';
import type { Change, Context, Operation } from '@yurtle-kanban/board/operations';
import type { WrittenFile } from '@yurtle-kanban/board/undo';
import type { BoardStore, WriteOptions, WriteResult } from '@yurtle-kanban/store';
import type { AnyWrite } from '../catalogue/entry.ts';
import { Journal, type PastWrite } from './journal.ts';

interface Plan {
  actor: string;
  at: number;
  subject: string;
  summary: string;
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
  const undoes = options.entry === 'undo' ? (input as { token: string }).token : undefined;
  const note = ({ files, ...plan }: Plan, how: Pick<PastWrite, 'recorded' | 'push' | 'commit'>): string | undefined => {
    const final = whyFinal(options.entry, entry, files.length > 0 || undoes !== undefined);
    const write = { ...plan, ...how, entry: options.entry, undoes, final };
    const token = keeping(store, () => new Journal(store.project).add(write, final ? [] : files));
    return final || files.length === 0 ? undefined : token;
  };
  const { result, board } = await store.writeWithBoard(watched, input, options).catch((error) => {
    // The files are changed although git refused the commit.
    if (last && error instanceof KanbanError && error.details?.saved) note(last, { recorded: 'none', push: false });
    throw error;
  });
  if (!last || (result.files.length === 0 && result.commit === null && !undoes)) return { result, board };

  const { push, commit } = options;
  const token = note({ ...last, summary: result.message }, { recorded: result.recorded, push, commit });
  const undoable: WriteResult<unknown> = token ? { ...result, undo: token } : result;
  return { result: undoable, board };
}

/** A write in the outbox is planned again on each newer board, where its item may even get another ID. */
export function followingReplay<Input>(
  store: BoardStore,
  name: string,
  operation: Operation<Input, unknown>,
): Operation<Input, unknown> {
  return watching(operation, ({ files, ...plan }) => {
    const isIt = (each: PastWrite): boolean =>
      each.recorded === 'pending' && each.at === plan.at && each.actor === plan.actor && each.entry === name;
    keeping(store, () => {
      const [found, rival] = Journal.ofClone(store.project).flatMap((journal) =>
        [...journal.writes()].filter(isIt).map((write) => ({ journal, write })),
      );
      if (found && !rival) found.journal.set({ ...found.write, ...plan }, files);
    });
  });
}

function watching<Input>(operation: Operation<Input, unknown>, hear: (plan: Plan) => void): Operation<Input, unknown> {
  return {
    ...operation,
    async plan(context, input) {
      const change = await operation.plan(context, input);
      const { actor, now } = context;
      hear({
        actor: actor.name,
        at: now.getTime(),
        subject: change.message,
        summary: change.summary,
        files: versionsOf(context, change),
      });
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
