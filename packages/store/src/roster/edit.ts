import { hostname } from 'node:os';
import { sameName } from '@yurtle-kanban/board';
import type { Agent } from '@yurtle-kanban/board/team';
import { heartbeat, named, removal, slotRemoval } from '@yurtle-kanban/roster/edits';
import type { Edit, Edited } from '@yurtle-kanban/roster/exchange';
import { type Registration, recordOf } from '@yurtle-kanban/roster/records';
import { isOn } from '@yurtle-kanban/worklog/events';
import type { BoardStore } from '../store.ts';
import { filesBeingEdited } from '../worklog/overlap.ts';
import { cloneOf } from './hear.ts';

export function registerAgent(
  store: BoardStore,
  given: Omit<Registration, 'machine'>,
  machine: string = hostname(),
): Promise<Edited> {
  const registration = { ...given, machine };
  // Bad input is refused before the remote is asked.
  recordOf(registration, undefined, store.now());
  return edit(store, (agents) => ({ put: [recordOf(registration, named(agents, given.name), store.now())] }));
}

export async function sendHeartbeat(
  store: BoardStore,
  name: string,
  { slots = [], machine = hostname() }: { slots?: readonly string[]; machine?: string | undefined } = {},
): Promise<Edited> {
  const board = isOn(store.project.stateFolder) ? await store.peek() : undefined;
  const edits = board ? filesBeingEdited(store, board) : [];
  const editingOf = (who: string): Agent['editing'] =>
    edits.flatMap(({ agent, id, files }) => (sameName(agent, who) ? { id, files } : []));
  return edit(store, (agents) => heartbeat(agents, { name, machine, slots, editingOf, now: store.now() }));
}

export function removeAgent(store: BoardStore, name: string): Promise<Edited> {
  return edit(store, (agents) => removal(agents, name));
}

export function removeSlots(store: BoardStore, slots: readonly string[]): Promise<Edited> {
  return edit(store, (agents) => slotRemoval(agents, slots));
}

async function edit(store: BoardStore, editor: (agents: readonly Agent[]) => Edit): Promise<Edited> {
  return (await import('@yurtle-kanban/roster/exchange')).editAgents(cloneOf(store, await store.config()), editor);
}
