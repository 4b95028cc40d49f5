import { Board, findTarget, type ItemView, itemView, KanbanError } from '@yurtle-kanban/board';
import { type FileChange, type Operation, parseInput, withChanges } from '@yurtle-kanban/board/operations';
import type { BoardStore } from '../store.ts';
import { writeLocally } from './local.ts';
import { type Planner, plannerFor } from './planner.ts';
import type { Landed, WriteOptions, WriteResult } from './result.ts';

/** The one way in which a board changes: check the input, plan, apply or push, then publish the events. */
export async function write<Input, Data>(
  store: BoardStore,
  operation: Operation<Input, Data>,
  given: Input,
  options: WriteOptions,
): Promise<WriteResult<Data>> {
  if (store.options.at !== undefined) throw new KanbanError('usage', `The board at ${store.options.at} is read-only`);
  if (options.push && options.commit === false) {
    throw new KanbanError('invalid_input', 'A push needs a commit', { hint: 'Leave out --push or --no-commit.' });
  }
  if (options.message?.trim() === '' || options.message?.includes('\0')) {
    throw new KanbanError('invalid_input', "The commit's message must be text, and not blank");
  }
  const input = parseInput(operation.input, given);
  const actor = await store.actor(options.agent);
  const landed = await land(store, plannerFor(store, operation, input, actor), options, (input as { id?: unknown }).id);

  const result = resultOf(landed);
  for (const warning of landed.change.warnings ?? []) store.warn(warning);
  for (const event of options.dryRun ? [] : (landed.change.events ?? [])) {
    await store.events.publish({ ...event, actor: actor.name, at: store.now() });
  }
  return result;
}

async function land<Data>(
  store: BoardStore,
  planner: Planner<Data>,
  options: WriteOptions,
  itemId: unknown,
): Promise<Landed<Data>> {
  const config = await store.loader.config();
  const pushed = options.push ?? (config.sync.push && options.commit !== false);
  const mayReserve = !options.dryRun && options.push !== false && (pushed || config.sync.idBranch !== null);
  const reserver = mayReserve ? new (await import('./id-branch.ts')).IdReserver(store, planner) : undefined;
  try {
    const landed = pushed
      ? await (await import('./pushed.ts')).writePushed(store, config, reserver ?? planner, options)
      : await writeLocally(store, reserver ?? planner, options);
    // For `next-id` the reservation is the whole write.
    const commit = landed.change.files.length === 0 ? reserver?.commit : null;
    return commit ? { ...landed, recorded: 'pushed', commit } : landed;
  } catch (error) {
    throw await (await import('./advice.ts')).withAdvice(store, error, itemId, pushed);
  }
}

function resultOf<Data>({ board, change, recorded, commit, note }: Landed<Data>): WriteResult<Data> {
  return {
    // Scripts written for the Python tool look for these words.
    message: recorded === 'pushed' ? change.summary.replace(/^Created /, 'Created and pushed ') : change.summary,
    item: change.itemId === undefined ? null : viewAfter(board, change.files, change.itemId),
    files: change.files.map(({ path }) => path),
    recorded,
    commit,
    note: note ?? null,
    data: change.data as Data,
  };
}

/** Only an item that has dependencies needs the rest of the board built again. */
function viewAfter(board: Board, files: readonly FileChange[], id: string): ItemView | null {
  const changedOnly = withChanges(new Board({ ...board.source, files: [] }), files);
  const after = changedOnly.find(id)?.dependsOn.length === 0 ? changedOnly : withChanges(board, files);
  const item = findTarget(after, id);
  return item ? itemView(after, item) : null;
}
