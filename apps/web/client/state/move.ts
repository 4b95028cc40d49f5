import { counted } from '../parts/words.ts';
import type { ApiError } from './api.ts';
import { change } from './change.ts';

const FORCEABLE = ['refused', 'wip_limit'];

/** Asks for a move, and says why if it is refused. `id` may name several items, with commas. */
export async function moveItem(id: string, status: string, force = false): Promise<void> {
  const anyway = { label: 'Move anyway', run: () => moveItem(id, status, true) };
  await change(
    'move',
    { id, status, force },
    {
      failure: notDone(id.split(','), 'moved'),
      remedy: (error) => (!force && isForceable(error) ? anyway : undefined),
    },
  );
}

export function isForceable({ code }: ApiError): boolean {
  return FORCEABLE.includes(code);
}

/** Such as `TASK-1 was not moved`, or `3 items were not moved`. */
export function notDone(ids: readonly string[], done: string): string {
  return `${ids.length === 1 ? `${ids[0]} was` : `${counted(ids.length, 'item')} were`} not ${done}`;
}
