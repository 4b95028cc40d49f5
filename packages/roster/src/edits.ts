// What each command does to the list of agents.
import { KanbanError, sameName } from '@yurtle-kanban/board';
import { shellWord } from '@yurtle-kanban/board/shell';
import type { Agent } from '@yurtle-kanban/board/team';
import type { Edit } from './exchange.ts';

export interface Pulse {
  name: string;
  machine: string;
  now: Date;
  /** The names of a runner's slots. Each can do what the runner can, unless it is registered itself. */
  slots: readonly string[];
  editingOf(name: string): Agent['editing'];
}

/** It puts nothing if none of the names is registered. */
export function heartbeat(agents: readonly Agent[], { name, machine, now, slots, editingOf }: Pulse): Edit {
  const agent = named(agents, name);
  const ofSlots = slots.flatMap((slot) => {
    const own = named(agents, slot);
    return own && !own.slotOf ? own : agent ? { ...agent, name: slot, slotOf: agent.name } : [];
  });
  const beating = agent ? [agent, ...ofSlots] : ofSlots;
  return {
    put: beating.map((each) => ({ ...each, machine, seenAt: now.toISOString(), editing: editingOf(each.name) })),
  };
}

/** A runner's slots go with it. */
export function removal(agents: readonly Agent[], name: string): Edit {
  const drop = agents.filter((agent) => sameName(agent.name, name) || sameName(agent.slotOf, name));
  if (drop.length === 0) throw notRegistered(name);
  return { drop };
}

export function slotRemoval(agents: readonly Agent[], slots: readonly string[]): Edit {
  return { drop: agents.filter(({ name, slotOf }) => slotOf && slots.some((slot) => sameName(slot, name))) };
}

export function named(agents: readonly Agent[], name: string): Agent | undefined {
  return agents.find((agent) => sameName(agent.name, name));
}

export function notRegistered(name: string): KanbanError {
  return new KanbanError('not_found', `No agent named ${name} is registered`, {
    hint: `See who is with: yurtle-kanban agents list, or add it with: yurtle-kanban agents register ${shellWord(name)}`,
  });
}
