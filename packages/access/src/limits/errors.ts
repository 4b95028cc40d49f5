import { type ErrorCode, KanbanError } from '@yurtle-kanban/board';
import { asKanbanError } from '@yurtle-kanban/store';
import { Denied } from '../denied.ts';

const BY_THE_REST = "The board's rules refuse this, because of items that this key does not see";

const WORDINGS: Partial<Record<ErrorCode, string>> = {
  refused: BY_THE_REST,
  invalid_input: BY_THE_REST,
  wip_limit: 'That column is at its limit of work in progress',
  held: 'Someone else holds the item',
  conflict: 'The change conflicts with what the item holds now',
  busy: 'The server is busy. Try again',
  unreachable: 'The server cannot reach its remote',
};

/** A failure on the true board, with its code and none of its words. */
export function withoutDetails(cause: unknown): unknown {
  const error = asKanbanError(cause);
  if (!error || error instanceof Denied) return cause;
  const message = WORDINGS[error.code] ?? 'The server could not do this';
  return new KanbanError(error.code, message, { hint: 'A key for the whole project is told more.' });
}
