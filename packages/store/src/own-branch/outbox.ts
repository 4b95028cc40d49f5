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
  author?: string | undefined;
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
  /** The IDs of entries that have landed, for as long as an entry or someone in this clone may go by an earlier one. */
  landed: Record<Slot, LandedId>;
}

export interface LandedId {
  first: string;
  id: string;
  /** Who made the write, and when it landed. */
  actor: string;
  at: string;
}

/** Long enough for a weekend. */
const REMEMBERED_MS = 3 * 24 * 3_600_000;

export function isRecent({ store }: OwnBranch, { at }: LandedId): boolean {
  return store.now().getTime() - Date.parse(at) < REMEMBERED_MS;
}

export function readOutbox(branch: OwnBranch): Outbox {
  const isSound = ({ entries, landed }: Outbox): boolean =>
    Array.isArray(entries) && entries.every((entry) => entry?.key && entry.ids && entry.means) && Boolean(landed);
  return branch.readState('outbox.json', isSound) ?? { entries: [], landed: {} };
}

/** The caller holds the write lock. */
export function changeOutbox(branch: OwnBranch, change: (outbox: Outbox) => void): void {
  const outbox = readOutbox(branch);
  change(outbox);
  const needed = new Set(outbox.entries.flatMap(({ means }) => Object.values(means)));
  const landed = Object.entries(outbox.landed).filter(([slot, each]) => needed.has(slot) || isRecent(branch, each));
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
