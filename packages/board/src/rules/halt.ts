import type { Control } from '../config/model.ts';
import { KanbanError } from '../errors.ts';

/** A halted board lets no one start work. Everything else goes on. */
export function refuseIfHalted({ mode, by, reason, error }: Control): void {
  if (mode === 'running') return;
  const why = error ?? reason;
  throw new KanbanError('halted', `The board is halted${by ? ` by ${by}` : ''}${why ? `: ${why}` : ''}`, {
    hint: 'Work can start again after: yurtle-kanban control resume',
    details: { halted: true },
  });
}
