import { KanbanError } from '@yurtle-kanban/board';

/** The key may not do this, whatever state the board is in. */
export class Denied extends KanbanError {
  constructor(message: string, hint?: string) {
    super('refused', message, { hint });
  }
}

/** A plan wraps the refusal of one of its entries. */
export function isDenied(error: unknown): boolean {
  return error instanceof Denied || (error instanceof KanbanError && isDenied(error.cause));
}
