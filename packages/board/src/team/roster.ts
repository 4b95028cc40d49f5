import { sameName } from '../items/fields.ts';

/** A registered agent, as its last heartbeat described it. */
export interface Agent {
  name: string;
  machine: string;
  /** What an item's `needs` are held against, in lower case. */
  can: string[];
  /** How many seconds lie between its heartbeats. */
  every: number;
  /** An ISO time. */
  seenAt: string;
  /** The files that it has changed for the items that it holds, by the worklog. */
  editing: { id: string; files: string[] }[];
  /** For a runner's slot: the name that the runner was registered with. */
  slotOf?: string | undefined;
}

export type AgentState = 'active' | 'late' | 'gone';

const BEATS_UNTIL = { late: 5, gone: 15 };

export function agentNamed(
  board: { source: { agents?: (() => readonly Agent[]) | undefined } },
  name: string | null | undefined,
): Agent | undefined {
  return board.source.agents?.().find((agent) => sameName(agent.name, name));
}

/** For how many milliseconds an agent can be silent before it has that state. */
export function silenceUntil(state: 'late' | 'gone', { every }: Agent): number {
  return BEATS_UNTIL[state] * every * 1000;
}

export function stateOf(agent: Agent, now: Date): AgentState {
  const silence = now.getTime() - Date.parse(agent.seenAt);
  if (silence >= silenceUntil('gone', agent)) return 'gone';
  return silence >= silenceUntil('late', agent) ? 'late' : 'active';
}
