// An ID that was handed out offline may change. What names it in a later write has to follow.
import { idKey, idPattern, KanbanError } from '@yurtle-kanban/board';
import type { Slot } from './outbox.ts';

/** The IDs among `told` that an input names anywhere, each with its slot. */
export function slotsIn(input: unknown, told: ReadonlyMap<Slot, string>): Record<string, Slot> {
  const slots = new Map([...told].map(([slot, id]) => [idKey(id), slot]));
  const means: Record<string, Slot> = {};
  replaceIds(input, [...slots.keys()], (id) => {
    means[idKey(id)] = slots.get(idKey(id)) as Slot;
    return id;
  });
  return means;
}

/** The input with the IDs that the slots have now. Refuses one whose item was never made: it may be another's by now. */
export function withCurrentIds(
  input: unknown,
  means: Record<string, Slot>,
  current: ReadonlyMap<Slot, string>,
): unknown {
  return replaceIds(input, Object.keys(means), (typed) => {
    const id = current.get(means[idKey(typed)] ?? '');
    if (id) return idKey(id) === idKey(typed) ? typed : id;
    throw new KanbanError('refused', `It names ${typed}, whose own write was refused or dropped`);
  });
}

function replaceIds(input: unknown, keys: string[], replace: (id: string) => string): unknown {
  if (keys.length === 0) return input;
  const spellings = keys.map(idPattern);
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${spellings.join('|')})(?!\\.?\\d|\\p{L})`, 'giu');
  return JSON.parse(JSON.stringify(input), (_, value) =>
    typeof value === 'string' ? value.replace(pattern, replace) : value,
  );
}
