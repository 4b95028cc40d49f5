import { KanbanError } from '../errors.ts';
import { sameName } from '../items/fields.ts';
import type { Item } from '../items/item.ts';
import type { Actor } from '../operations/operation.ts';
import { formatTime } from '../time.ts';
import { leaseEnd } from './leases.ts';

interface HolderCheck {
  /** Whom the item was taken from, for the history. Empty if it was in progress for no one. */
  takenFrom: string | undefined;
  warnings: string[];
}

/**
 * A person may tidy up after a colleague, and gets a note. An agent must say that it means to.
 * `holder` is null where no one's hold stands in the way.
 */
export function checkHolder(item: Item, holder: string | null, actor: Actor, takeOver = false): HolderCheck {
  if (holder === null || sameName(holder, actor.name)) return { takenFrom: undefined, warnings: [] };
  if (takeOver) return { takenFrom: holder, warnings: [] };
  if (actor.isAgent) throw heldError(item);
  const was = item.status === 'in_progress' ? 'in progress for' : 'assigned to';
  return { takenFrom: undefined, warnings: [`${item.id} was ${was} ${holder || 'no one'}`] };
}

export function heldError(item: Item, end = leaseEnd(item)): KanbanError {
  const { id, assignee, status } = item;
  if (!assignee) {
    return new KanbanError('refused', `${id} is in progress with no holder`, { hint: 'Add --take-over to take it.' });
  }
  const until = end === null ? '' : ` until ${formatTime(new Date(end))}`;
  return new KanbanError(
    'held',
    `${id} is ${status === 'in_progress' ? 'in progress and ' : ''}held by ${assignee}${until}`,
    {
      hint: 'Add --take-over to take it from them.',
    },
  );
}
