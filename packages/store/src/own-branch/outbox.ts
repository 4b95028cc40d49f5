import type { Actor } from '@yurtle-kanban/board/operations';
import type { OwnBranch } from './branch.ts';

/** Stands for an ID that a waiting write hands out, whatever that ID turns out to be: `KEY/0` for its first. */
export type Slot = string;

export interface Entry {
  /** Also the `Write-Id` of its commit, by which it is known on the remote. */
  key: string;
  do: string;
  input: unknown;
  actor: Actor;
  at: string;
  summary: string;
  /** The commit's message, where the user gave one. */
  message?: string | undefined;
  /** A commit from before it was first tried. */
  since: string;
  /** The IDs that it handed out when it was made. */
  ids: string[];
  /** The IDs in its input that mean an item of an earlier entry. */
  means: Record<string, Slot>;
  /** Why it was refused. It then waits for the user. */
  reason?: string | undefined;
}

export interface Outbox {
  /** Oldest first. */
  entries: Entry[];
  /** The IDs of entries that have landed, for as long as an entry or the user still goes by the first one. */
  landed: Record<Slot, { first: string; id: string }>;
}

export function readOutbox(branch: OwnBranch): Outbox {
  return branch.readState<Outbox>('outbox.json') ?? { entries: [], landed: {} };
}

/** The caller holds the write lock. */
export function changeOutbox(branch: OwnBranch, change: (outbox: Outbox) => void): void {
  const outbox = readOutbox(branch);
  change(outbox);
  const told = toldIds(branch, outbox);
  const needed = new Set(outbox.entries.flatMap(({ means }) => Object.values(means)));
  const landed = Object.entries(outbox.landed).filter(([slot, { id }]) => needed.has(slot) || told.get(slot) !== id);
  const isEmpty = outbox.entries.length + landed.length === 0;
  branch.writeState('outbox.json', isEmpty ? undefined : { ...outbox, landed: Object.fromEntries(landed) });
}

export function waiting({ entries }: Outbox): Entry[] {
  return entries.filter(({ reason }) => reason === undefined);
}

export function slotsOf(key: string, ids: readonly string[]): [Slot, string][] {
  return ids.map((id, index) => [`${key}/${index}`, id]);
}

export function landedIds({ landed }: Outbox): Map<Slot, string> {
  return new Map(Object.entries(landed).map(([slot, { id }]) => [slot, id]));
}

/** The ID by which the user knows each slot. */
export function toldIds(branch: OwnBranch, outbox: Outbox): Map<Slot, string> {
  const first = Object.entries(outbox.landed).map(([slot, each]): [Slot, string] => [slot, each.first]);
  const all = first.concat(waiting(outbox).flatMap(({ key, ids }) => slotsOf(key, ids)));
  const told = all.length > 0 ? branch.readState<Record<Slot, string>>('told.json') : undefined;
  return new Map(all.map(([slot, id]) => [slot, told?.[slot] ?? id]));
}

/** Tells the user, once, of each ID that is no longer the one that they know. */
export function tellNewIds(
  branch: OwnBranch,
  outbox: Outbox,
  current: ReadonlyMap<Slot, string>,
): { from: string; to: string }[] {
  if (branch.store.env.YURTLE_BACKGROUND) return [];
  const told = toldIds(branch, outbox);
  const changes: { from: string; to: string }[] = [];
  for (const [slot, from] of told) {
    const to = current.get(slot) ?? from;
    if (to !== from) changes.push({ from, to });
    told.set(slot, to);
  }
  for (const { from, to } of changes) {
    branch.store.warn(
      `Your ${from} is now ${to}, since its ID was taken while it waited. Your references to it follow`,
    );
  }
  if (changes.length > 0) branch.writeState('told.json', Object.fromEntries(told));
  return changes;
}
