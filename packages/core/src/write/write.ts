import { itemView, KanbanError } from '@yurtle-kanban/board';
import { type Operation, parseInput, withChanges } from '@yurtle-kanban/board/operations';
import type { BoardStore } from '../store.ts';
import { type Planner, writeLocally } from './local.ts';
import type { Landed, WriteOptions, WriteResult } from './result.ts';

/** The one way in which a board changes: check the input, plan, apply, then publish the events. */
export async function write<Input, Data>(
  store: BoardStore,
  operation: Operation<Input, Data>,
  given: Input,
  options: WriteOptions,
): Promise<WriteResult<Data>> {
  if (store.options.at !== undefined) throw new KanbanError('usage', `The board at ${store.options.at} is read-only`);
  const input = parseInput(operation.input, given);
  const actor = await store.actor(options.agent);
  const plan: Planner<Data> = async (board) =>
    operation.plan(
      {
        board,
        actor,
        now: store.now(),
        pushed: false,
        takenElsewhere: [],
        ask: async (...question) => (await import('../graph/ask.ts')).askAboutItem(store, ...question),
      },
      input,
    );

  const landed = await writeLocally(store, plan, options);
  const result = resultOf(landed);
  for (const warning of landed.change.warnings ?? []) store.warn(warning);
  for (const event of options.dryRun ? [] : (landed.change.events ?? [])) {
    await store.events.publish({ ...event, actor: actor.name, at: store.now() });
  }
  return result;
}

function resultOf<Data>({ board, change, recorded, commit }: Landed<Data>): WriteResult<Data> {
  const after = change.itemId === undefined ? board : withChanges(board, change.files);
  const item =
    change.itemId === undefined ? undefined : (after.find(change.itemId) ?? after.findArchived(change.itemId));
  return {
    message: change.summary,
    item: item ? itemView(after, item) : null,
    files: change.files.map(({ path }) => path),
    recorded,
    commit,
    data: change.data as Data,
  };
}
