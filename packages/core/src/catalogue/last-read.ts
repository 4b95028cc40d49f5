import { type Board, type Item, idKey, itemsWithDetails } from '@yurtle-kanban/board';
import type { BoardStore } from '@yurtle-kanban/store';
import type { Call } from './entry.ts';

type Described = { id: string; description?: string | null | undefined };

const MOST_KEPT = 5000;
/** Nobody edits from a longer list. */
const LONGEST_LIST = 200;

/** By client and item, the least recent first. */
const DESCRIPTIONS = new WeakMap<BoardStore, Map<string, string>>();

/** Keeps the description that a server's client has, since its next edit starts from that. */
export function noteRead(call: Call, { id, description }: Described): void {
  const key = keyOf(call, id);
  if (key === undefined) return;
  const kept = DESCRIPTIONS.get(call.store) ?? new Map<string, string>();
  DESCRIPTIONS.set(call.store, kept);
  kept.delete(key);
  kept.set(key, description ?? '');
  for (const oldest of kept.keys()) if (kept.size <= MOST_KEPT || !kept.delete(oldest)) break;
}

/** For an item that came along with another answer. The client may overlook that, so an earlier reading stands. */
export function noteGlimpse(call: Call, item: Described): void {
  if (lastRead(call, item.id) === undefined) noteRead(call, item);
}

export function noteListed(call: Call, board: Board, items: readonly Item[]): void {
  if (keyOf(call, '') === undefined || items.length > LONGEST_LIST) return;
  const unread = items.filter(({ id }) => lastRead(call, id) === undefined);
  for (const item of itemsWithDetails(board, unread)) noteRead(call, item);
}

export function lastRead(call: Call, id: string): string | undefined {
  return DESCRIPTIONS.get(call.store)?.get(keyOf(call, id) ?? '');
}

function keyOf({ store, options }: Call, id: string): string | undefined {
  const client = options.client ?? store.options.client;
  return client === undefined ? undefined : `${client}\n${idKey(id.trim())}`;
}
