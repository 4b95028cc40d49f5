import { Board, findTarget, type ItemView, isFinished, itemView, KanbanError } from '@yurtle-kanban/board';
import { type FileChange, type Operation, parseInput, withChanges } from '@yurtle-kanban/board/operations';
import { type Finishing, finishingOf, parentsOf } from '@yurtle-kanban/board/structure';
import type { StoreContext } from '../context.ts';
import type { Layout } from '../layout.ts';
import { remoteLabel } from '../remote.ts';
import { plannerFor } from './planner.ts';
import type { Landed, WriteOptions, WriteResult } from './result.ts';

/** The one way in which a board changes: check the input, plan, apply or push, then publish the events. */
export async function write<Input, Data>(
  store: StoreContext,
  layout: Layout,
  operation: Operation<Input, Data>,
  given: Input,
  options: WriteOptions,
): Promise<{ result: WriteResult<Data>; board: Board }> {
  if (options.push && options.commit === false) {
    throw new KanbanError('invalid_input', 'A push needs a commit', { hint: 'Leave out --push or --no-commit.' });
  }
  if (options.message?.trim() === '' || options.message?.includes('\0')) {
    throw new KanbanError('invalid_input', "The commit's message must be text, and not blank");
  }
  const input = parseInput(operation.input, given);
  const actor = await store.actor(options.agent);
  const landed = await layout.land(plannerFor(store, operation, input, actor), options);

  const result = resultOf(landed);
  if (result.recorded === 'pushed') result.remote = remoteLabel(store.project, await layout.config());
  const { warnings = [], pickable = [] } = finishing(landed, store.now()) ?? {};
  if (pickable.length > 0) result.nowPickable = pickable;
  for (const warning of [...(landed.change.warnings ?? []), ...warnings]) store.warn(warning);
  const at = new Date(store.now());
  // The events of a write that waits are published when it lands.
  for (const event of options.dryRun || landed.recorded === 'pending' ? [] : (landed.change.events ?? [])) {
    await store.events.publish({ ...event, actor: actor.name, at });
  }
  return { result, board: landed.board };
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

function finishing({ board, change }: Landed<unknown>, now: Date): Finishing | undefined {
  const moved = (change.events ?? []).flatMap(({ type, item }) => (type === 'item.moved' && item ? item : []));
  const ids = moved
    .filter(({ status, column }) => board.config.boards.some((settings) => isFinished(status, settings, column)))
    .map(({ id }) => id);
  return ids.length > 0 ? finishingOf(board, withChanges(board, change.files), ids, now) : undefined;
}

/** Only an item that has links needs the rest of the board built again. */
function viewAfter(board: Board, files: readonly FileChange[], id: string): ItemView | null {
  const { root, home, config, snapshot, themes } = board.source;
  const changedOnly = withChanges(new Board({ root, home, config, snapshot, themes, files: [] }), files);
  const alone = changedOnly.find(id);
  const isUnlinked = alone && alone.dependsOn.length + alone.related.length === 0 && !alone.metadata.milestone;
  const after = isUnlinked && parentsOf(board, alone).length === 0 ? changedOnly : withChanges(board, files);
  const item = findTarget(after, id);
  return item ? itemView(after, item) : null;
}
