import { KanbanError } from '@yurtle-kanban/board';

export function needsCheckout(what: string): KanbanError {
  return new KanbanError('unavailable', `${what} needs a checkout, and cannot be used through a server`, {
    hint: 'Use it in a clone of the board, without YURTLE_SERVER.',
  });
}
