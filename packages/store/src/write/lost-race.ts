import { KanbanError } from '@yurtle-kanban/board';

/** An item that was free on the first try and is held on a later one went to whoever won the race. */
export function asLostRace(cause: unknown): unknown {
  if (!(cause instanceof KanbanError) || cause.code !== 'held') return cause;
  return new KanbanError('lost', `Lost the race: ${cause.message}`, { hint: cause.hint, cause });
}
