// What this clone knows of the agents. Choosing work reads it, so it needs no git.

import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { sameName } from '@yurtle-kanban/board';
import type { Agent } from '@yurtle-kanban/board/team';
import { readTextIfPresent, replaceFile } from '@yurtle-kanban/system';

export interface Known {
  /** As the remote had them at `heardAt`. */
  shared: Agent[];
  heardAt: number;
  /** Heartbeats of this clone that the remote does not have. */
  unshared: Agent[];
  /** The user has been told that the remote refuses the refs. */
  isRefused: boolean;
}

const fileOf = (stateFolder: string): string => join(stateFolder, 'agents.json');

/** A damaged file counts as none, and the next fetch mends it. */
export function readKnown(stateFolder: string): Known {
  const nothing: Known = { shared: [], heardAt: 0, unshared: [], isRefused: false };
  try {
    return existsSync(fileOf(stateFolder))
      ? { ...nothing, ...JSON.parse(readTextIfPresent(fileOf(stateFolder)) ?? '{}') }
      : nothing;
  } catch (error) {
    if (error instanceof SyntaxError) return nothing;
    throw error;
  }
}

export function writeKnown(stateFolder: string, known: Known): void {
  mkdirSync(stateFolder, { recursive: true });
  replaceFile(fileOf(stateFolder), JSON.stringify(known));
}

/** The newest word of each agent. */
export function agentsOf({ shared, unshared }: Pick<Known, 'shared' | 'unshared'>): Agent[] {
  const newer = unshared.filter(
    (own) => !shared.some(({ name, seenAt }) => sameName(name, own.name) && seenAt > own.seenAt),
  );
  return [...without(shared, newer), ...newer];
}

export function without(agents: readonly Agent[], others: readonly Agent[]): Agent[] {
  return agents.filter(({ name }) => !others.some((other) => sameName(other.name, name)));
}

/** Reads the file once for all the items that one look at a board asks about. */
export function knownAgents(stateFolder: string): () => readonly Agent[] {
  let agents: Agent[] | undefined;
  return () => {
    if (!agents) {
      agents = agentsOf(readKnown(stateFolder));
      queueMicrotask(() => {
        agents = undefined;
      });
    }
    return agents;
  };
}
