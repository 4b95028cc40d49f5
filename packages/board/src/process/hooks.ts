import type { Hook, HookAction } from '../config/model.ts';
import { type BoardEvent, HOOK_EVENTS } from '../events.ts';
import type { Status } from '../items/status.ts';

/** What a hook is told, in the Python tool's keys and order. */
export interface HookPayload {
  event: string;
  item_id: string;
  item_type: string;
  title: string;
  old_status: Status | null;
  new_status: Status;
  assignee: string | null;
  forced: boolean;
  timestamp: string;
}

/** Undefined for an event that hooks cannot name. */
export function hookPayload({ type, item, from, forced = false, at }: BoardEvent): HookPayload | undefined {
  const event = Object.entries(HOOK_EVENTS).find(([, eventType]) => eventType === type)?.[0];
  if (!event || !item) return undefined;
  return {
    event,
    item_id: item.id,
    item_type: item.type,
    title: item.title,
    old_status: from ?? null,
    new_status: item.status,
    assignee: item.assignee,
    forced,
    timestamp: at.toISOString().replace('Z', '000+00:00'),
  };
}

export function hooksFor(hooks: readonly Hook[], payload: HookPayload): Hook[] {
  return hooks.filter(
    ({ event, itemTypes, from, to }) =>
      event === payload.event &&
      (itemTypes.length === 0 || itemTypes.includes(payload.item_type)) &&
      (from === null || from === payload.old_status) &&
      (to === null || to === payload.new_status),
  );
}

/** Whether an action reaches beyond the repository. Anyone who can push can add one, so a clone must agree to run it. */
export function needsTrust({ type }: HookAction): boolean {
  return type !== 'log' && type !== 'create_item';
}
