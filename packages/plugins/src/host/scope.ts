import { AsyncLocalStorage } from 'node:async_hooks';
import { type Board, KanbanError } from '@yurtle-kanban/board';
import type { WriteOptions } from '@yurtle-kanban/store';
import type { Draft } from './draft.ts';

/** What a plugin's code was called for. Its services act within that, however it came by them. */
export interface Scope {
  /** The catalogue's name for what runs. */
  entry: string;
  options: WriteOptions;
  /** What reads answer from, instead of the board as it is now. */
  board?: Board | undefined;
  /** Collects the writes of an operation or a `board.change`. */
  draft?: Draft | undefined;
  /** Names what runs, if that may only read. */
  onlyReads?: string | undefined;
}

const scopes = new AsyncLocalStorage<{ scope: Scope | undefined }>();

/** A timer that outlives the work is outside its scope. */
export async function within<Value>(scope: Scope, work: () => Value | Promise<Value>): Promise<Value> {
  const holder: { scope: Scope | undefined } = { scope };
  try {
    return await scopes.run(holder, work);
  } finally {
    holder.scope = undefined;
  }
}

export function currentScope(): Scope {
  return scopes.getStore()?.scope ?? { entry: 'plugin', options: {} };
}

export function writingScope(): Scope {
  const scope = currentScope();
  if (!scope.onlyReads) return scope;
  throw new KanbanError('refused', `${scope.onlyReads} may only read`, {
    hint: "Make the change in one of the plugin's operations or tasks.",
  });
}
