// An ID that was handed out offline may change. Each person, agent and server in a clone hears of that for itself.
import type { Actor } from '@yurtle-kanban/board/operations';
import { ignoringSystemErrors } from '../cache/cache-file.ts';
import { fileNameFor } from '../cache/places.ts';
import type { ChangedId } from '../layout.ts';
import type { OwnBranch } from './branch.ts';
import { isRecent, type Outbox, type Slot, slotsOf, waiting } from './outbox.ts';

export type Renumbered = { from: string; to: string }[];

interface Issued {
  slot: Slot;
  first: string;
  actor: string;
  /** Undefined while its write waits. */
  landedAs: string | undefined;
}

/** The IDs by which an actor knows the items that may have another by now. `shown` is what reads show. */
export function knownIds(
  branch: OwnBranch,
  { name }: Actor,
  outbox: Outbox,
  shown: ReadonlyMap<Slot, string>,
): Map<Slot, string> {
  const told = branch.readState<Record<Slot, string>>(toldFile(branch, name)) ?? {};
  const known = issuedIn(branch, outbox).flatMap(({ slot, first, actor, landedAs }): [Slot, string][] => {
    // Someone who never saw the first ID means the item that has it now.
    const id = told[slot] ?? (actor === name ? first : (landedAs ?? shown.get(slot) ?? first));
    return id === landedAs ? [] : [[slot, id]];
  });
  return new Map(known);
}

/** Tells an actor, once, of each ID that has changed. */
export function tellNewIds(
  branch: OwnBranch,
  { name }: Actor,
  outbox: Outbox,
  current: ReadonlyMap<Slot, string>,
): Renumbered {
  const issued = branch.store.env.YURTLE_BACKGROUND ? [] : issuedIn(branch, outbox);
  if (issued.length === 0) return [];
  const told = branch.readState<Record<Slot, string>>(toldFile(branch, name)) ?? {};
  const changes: Renumbered = [];
  const now: Record<Slot, string> = {};
  for (const { slot, first, actor } of issued) {
    const from = told[slot] ?? first;
    const to = current.get(slot) ?? from;
    now[slot] = to;
    if (to === from) continue;
    changes.push({ from, to });
    const change = `${from} is now ${to}, since its ID was taken while it waited`;
    branch.store.warn(actor === name ? `Your ${change}. Your references to it follow` : `${actor}'s ${change}`);
  }
  if (issued.some(({ slot }) => now[slot] !== told[slot]))
    ignoringSystemErrors(() => branch.writeState(toldFile(branch, name), now));
  return changes;
}

export function changedIds(branch: OwnBranch, { landed }: Outbox): ChangedId[] {
  return Object.values(landed)
    .filter((each) => each.id !== each.first && isRecent(branch, each))
    .map(({ first, id, actor, at }) => ({ from: first, to: id, actor, at }));
}

function issuedIn(branch: OwnBranch, outbox: Outbox): Issued[] {
  const landed = Object.entries(outbox.landed)
    .filter(([, each]) => isRecent(branch, each))
    .map(([slot, { first, actor, id }]): Issued => ({ slot, first, actor, landedAs: id }));
  return landed.concat(
    waiting(outbox).flatMap(({ key, ids, actor }) =>
      slotsOf(key, ids).map(([slot, first]) => ({ slot, first, actor: actor.name, landedAs: undefined })),
    ),
  );
}

/** An open page reads in its user's name, and must not use up what that user is to hear in the terminal. */
function toldFile({ store: { options } }: OwnBranch, name: string): string {
  const listener = options.keepFresh ? `${name}-${options.client ?? 'server'}` : name;
  return `told-${fileNameFor(listener)}.json`;
}
