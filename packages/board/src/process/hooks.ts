import { type End, namesEnd } from '../columns/sides.ts';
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
  /** These two are there when either is an extra column. */
  old_column?: string | null;
  new_column?: string;
}

/** Undefined for an event that hooks cannot name. */
export function hookPayload({ type, item, from, fromColumn, forced = false, at }: BoardEvent): HookPayload | undefined {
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
    ...(item.column && { old_column: fromColumn ?? null, new_column: item.column }),
  };
}

/** `columns` are the project's extra columns, which a hook may name. */
export function hooksFor(hooks: readonly Hook[], payload: HookPayload, columns: readonly End[] = []): Hook[] {
  const end = (status: Status, id: string | null | undefined): End =>
    columns.find((column) => column.id === id && column.status === status) ?? { id: id ?? status, status };
  const step = {
    from: payload.old_status ? end(payload.old_status, payload.old_column) : undefined,
    to: end(payload.new_status, payload.new_column),
  };
  return hooks.filter(
    ({ event, itemTypes, from, to, fromColumn, toColumn }) =>
      event === payload.event &&
      (itemTypes.length === 0 || itemTypes.includes(payload.item_type)) &&
      namesEnd(from, fromColumn, step, 'from') &&
      namesEnd(to, toColumn, step, 'to'),
  );
}

/** Whether an action reaches beyond the repository. Anyone who can push can add one, so a clone must agree to run it. */
export function needsTrust({ type }: HookAction): boolean {
  // A plugin has been trusted by itself.
  return type !== 'log' && type !== 'create_item' && type !== 'plugin';
}
