import type { Item } from './items/item.ts';
import type { Status } from './items/status.ts';

export type EventType =
  | 'item.created'
  | 'item.moved'
  | 'item.assigned'
  | 'item.blocked'
  | 'item.updated'
  | 'item.commented'
  | 'item.archived'
  | 'item.restored'
  | 'item.removed'
  | 'item.stale'
  | 'wip.exceeded'
  | 'board.halted'
  | 'board.resumed';

/** What an operation says happened. */
export interface ChangeEvent {
  type: EventType;
  /** The item as the change leaves it. Null for an event of the whole board. */
  item: EventItem | null;
  /** The status that a move left. */
  from?: Status;
  /** The column that it left, when either end is an extra column. */
  fromColumn?: string;
  forced?: boolean;
}

/** It has `column` when the item is in an extra column, or has just left one. */
export type EventItem = Pick<Item, 'id' | 'type' | 'title' | 'status' | 'assignee'> & { column?: string };

/** A change that has landed. */
export interface BoardEvent extends ChangeEvent {
  actor: string;
  at: Date;
}

/** The hook file's names for events. */
export const HOOK_EVENTS = {
  on_create: 'item.created',
  on_status_change: 'item.moved',
  on_assign: 'item.assigned',
  on_blocked: 'item.blocked',
  on_stale: 'item.stale',
  on_wip_exceeded: 'wip.exceeded',
} as const satisfies Record<string, EventType>;

export function itemEvent(type: EventType, item: EventItem & Partial<Pick<Item, 'inExtraColumn'>>): ChangeEvent {
  const { id, title, status, assignee, column, inExtraColumn = true } = item;
  return { type, item: { id, type: item.type, title, status, assignee, ...(column && inExtraColumn && { column }) } };
}
