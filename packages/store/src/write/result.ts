import { type Board, type Item, type ItemView, type ItemViewJson, itemViewJson } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { briefOf } from '@yurtle-kanban/board/structure';

export interface WriteOptions {
  /** Who acts, instead of the service's own agent. */
  agent?: string | undefined;
  /** Commit the change, or leave it uncommitted. By default new items stay uncommitted and edits are committed. */
  commit?: boolean | undefined;
  /** Write to the remote's board. By default `sync.push` in the config decides. */
  push?: boolean | undefined;
  /** `push` is the command's default and not the user's word, so what git ignores stays in this clone. */
  isPushImplied?: boolean | undefined;
  /** The commit's message, instead of the operation's own. */
  message?: string | undefined;
  /** The commit's author, where that is not git's user. */
  author?: string | undefined;
  /** Fail while the remote does not answer, and never wait in the outbox. */
  neverWait?: boolean | undefined;
  /** From `repeatableId`. A pushed write that has landed under it is answered again, and not made again. */
  writeId?: string | undefined;
  /** Work out the change and write nothing. */
  dryRun?: boolean | undefined;
  /** The catalogue's name for the operation. Only a write that has one can wait in the outbox. */
  entry?: string | undefined;
}

/** How far a change went: to the files only, into a local commit, into the outbox, or onto the remote. */
export type Recorded = 'none' | 'committed' | 'pending' | 'pushed';

export interface WriteResult<Data = undefined> {
  message: string;
  /** The item as the write left it. Null when the write is not about one item. */
  item: ItemView | null;
  /** The files written or removed, relative to the root. Empty when there was nothing to change. */
  files: string[];
  recorded: Recorded;
  commit: string | null;
  /** The remote that a pushed write went to. */
  remote?: string;
  /** The token by which `undo` takes this write back. */
  undo?: string;
  /** What is left for the user to do, such as a pull. */
  note: string | null;
  /** What could not be picked until this write finished an item. */
  nowPickable?: Item[];
  data: Data;
}

export interface ItemWriteResult<Data = undefined> extends WriteResult<Data> {
  item: ItemView;
}

export interface WriteJson {
  success: true;
  item: ItemViewJson | null;
  message: string;
  recorded: Recorded;
  note?: string;
  now_pickable?: Pick<Item, 'id' | 'title' | 'status'>[];
  undo?: string;
}

/** A change that was applied. */
export interface Landed<Data> {
  /** The board that it was planned on. */
  board: Board;
  change: Change<Data>;
  recorded: Recorded;
  commit: string | null;
  note?: string | undefined;
}

export function writeJson({ item, message, recorded, note, nowPickable, undo }: WriteResult<unknown>): WriteJson {
  return {
    success: true,
    item: item && itemViewJson(item),
    message,
    recorded,
    ...(note && { note }),
    ...(nowPickable && { now_pickable: nowPickable.map(briefOf) }),
    ...(undo && { undo }),
  };
}

/** Parts one bag of options into an operation's input and the options of its write. */
export function splitOptions<Input extends object>(
  options: Input & WriteOptions,
): [Omit<Input, keyof WriteOptions>, WriteOptions] {
  const { agent, commit, push, isPushImplied, message, author, neverWait, writeId, dryRun, entry, ...input } = options;
  return [input, { agent, commit, push, isPushImplied, message, author, neverWait, writeId, dryRun, entry }];
}
