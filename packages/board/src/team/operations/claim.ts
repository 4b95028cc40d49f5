import { setField } from '@yurtle-kanban/yurtle';
import type { Board } from '../../board.ts';
import { FLAG, ID, type InputOf, optional, orNull, shownAs, TEXT, takeOverParam } from '../../catalogue/index.ts';
import { KanbanError } from '../../errors.ts';
import { fieldText, sameName } from '../../items/fields.ts';
import type { Item } from '../../items/item.ts';
import { editFile } from '../../operations/edit.ts';
import type { Change, Context } from '../../operations/operation.ts';
import { planTransition } from '../../operations/transition.ts';
import { defineWrite, type Write } from '../../operations/write.ts';
import { refuseIfHalted } from '../../rules/halt.ts';
import { pickableItems, whyNotPickable, whyNotWorkable, whyUnable } from '../../rules/picking.ts';
import { shellWord } from '../../shell/index.ts';
import { DAY, formatTime, parseDuration } from '../../time.ts';
import { heldError } from '../holders.ts';
import { hasExpiredLease, holdEnd, leaseEnd } from '../leases.ts';

const params = {
  id: optional(ID, 'Such as FEAT-012', { argument: true }),
  next: optional(FLAG, 'Claim the first item that can be picked', { conflicts: ['id', 'takeOver'] }),
  lease: optional(
    shownAs('duration', TEXT),
    'Let others claim it after this long, such as 90m or 2h. Claiming again renews it',
  ),
  takeOver: takeOverParam('Take it from whoever holds it'),
};

export type ClaimInput = Omit<InputOf<typeof params>, 'next'> & { id: string };
export type ClaimNextInput = Pick<ClaimInput, 'lease'>;

const LONGEST_LEASE = 366 * DAY;

/** `seen` is the checkout from before the claim. It matters only for an actor that gave no name. */
export function claimItem(seen: Board | undefined): Write<typeof params> {
  return defineWrite({
    description: 'Start an item as yours. Of all who try at once, exactly one wins',
    examples: ['claim FEAT-001 --agent sam', 'claim --next --agent sam --lease 2h'],
    params,
    recording: 'shared',
    neverWaits: true,
    output: { lease_until: orNull('string') },
    json({ item }) {
      const end = item && leaseEnd(item);
      return { lease_until: end === null ? null : formatTime(new Date(end)) };
    },
    plan(context, given) {
      if (given.next) return claimNext.plan(context, given);
      if (given.id === undefined) throw new KanbanError('usage', 'Give an ID or --next');
      const { board, actor, now } = context;
      const lease = leaseFrom(given.lease, now);
      const item = board.requireWritable(given.id);
      const isOwn = (each: Item | undefined): boolean =>
        each?.status === 'in_progress' && sameName(each.assignee, actor.name);
      if (!isOwn(item)) {
        refuseIfHalted(board.config.control);
        return claim(context, item, lease, given.takeOver);
      }
      // Agents may share a git user. A claim in that name which is news to this one was made by another.
      const isRepeat = actor.isAgent || isOwn(seen?.find(item.id));
      if (isRepeat || given.takeOver || hasExpiredLease(board, item, now)) return renew(context, item, lease);
      throw new KanbanError('held', heldError(item).message, {
        hint: `If that claim is yours, say so with --agent ${shellWord(actor.name)}. Agents that share a git user each need their own name.`,
      });
    },
  });
}

/** Claims the first pickable item that no rule refuses. */
export const claimNext = defineWrite({
  description: params.next.description,
  params: { lease: params.lease },
  neverWaits: true,
  async plan(context, given) {
    const { board, actor, now } = context;
    const lease = leaseFrom(given.lease, now);
    refuseIfHalted(board.config.control);
    const fullKinds = new Set<string>();
    let refusal: { item: Item; error: KanbanError } | undefined;
    for (const item of pickableItems(board, actor.name, now)) {
      // An item whose lease ran out is in progress already, and takes no new slot.
      const kind = `${item.board} ${item.type} ${item.status}`;
      if (fullKinds.has(kind)) continue;
      try {
        return await claim(context, board.requireWritable(item.id), lease);
      } catch (error) {
        if (!(error instanceof KanbanError) || !['refused', 'wip_limit'].includes(error.code)) throw error;
        if (error.code === 'wip_limit') fullKinds.add(kind);
        if (!refusal || error.code === 'wip_limit') refusal = { item, error };
      }
    }
    if (refusal?.error.code === 'wip_limit') throw refusal.error;
    throw new KanbanError('nothing_pickable', 'There is nothing to claim', {
      hint: refusal
        ? `${refusal.item.id} was refused: ${refusal.error.message}`
        : 'See why with: yurtle-kanban list --pickable --explain',
    });
  },
});

interface Lease {
  length: string;
  until: string;
}

async function claim(context: Context, item: Item, lease: Lease | undefined, takeOver = false): Promise<Change> {
  const { board, actor, now } = context;
  const isRunning = item.status === 'in_progress';
  const isHeld = isRunning || (!item.finished && item.assignee !== null && !sameName(item.assignee, actor.name));
  const isExpired = hasExpiredLease(board, item, now);
  if (isHeld && !takeOver && !isExpired) throw heldError(item, holdEnd(board, item));
  const reason = isRunning ? undefined : whyNotPickable(board, { ...item, assignee: null }, actor.name, now);
  const inability = whyUnable(board, item, actor.name);
  const obstacle = (isExpired && !takeOver ? whyNotWorkable(board, item, now) : reason) ?? inability;
  if (obstacle) {
    const isEarly = item.status === 'backlog';
    const register = `If you can: yurtle-kanban agents register ${shellWord(actor.name)} --can ABILITIES`;
    const hint = obstacle === inability ? register : undefined;
    throw new KanbanError('refused', `${item.id} cannot be claimed: ${obstacle}`, {
      hint: isEarly ? `When it can be started: yurtle-kanban move ${item.id} ready` : hint,
    });
  }

  const move = await planTransition(context, {
    item,
    to: 'in_progress',
    assignee: actor.name,
    holderOnly: isRunning,
    details: isHeld ? [['takenOverFrom', item.assignee ?? '']] : [],
    alsoEdit: (text) => withLease(text, lease),
  });
  const from = isHeld && item.assignee ? ` (taken over from ${item.assignee})` : '';
  return {
    ...move,
    message: `Claim ${item.id} for ${actor.name}${from}`,
    summary: `Claimed ${item.id} for ${actor.name}${from}: ${item.title}`,
    itemId: item.id,
  };
}

function renew({ board, actor, now }: Context, item: Item, given: Lease | undefined): Change {
  const lease = given ?? (leaseEnd(item) === null ? undefined : leaseFrom(fieldText(item.metadata.lease), now));
  return {
    files: editFile(board, item, (text) => withLease(text, lease)),
    message: `Renew the claim on ${item.id} for ${actor.name}`,
    summary: lease ? `Renewed the claim on ${item.id}` : `${item.id} is already in progress for ${item.assignee}`,
    itemId: item.id,
  };
}

function leaseFrom(length: string | undefined, now: Date): Lease | undefined {
  if (length === undefined) return undefined;
  const duration = parseDuration(length);
  if (duration > LONGEST_LEASE) {
    throw new KanbanError('usage', `A lease lasts a year at most, not ${length}`, {
      hint: 'A claim without a lease lasts until it is released.',
    });
  }
  return { length: length.trim(), until: formatTime(new Date(now.getTime() + duration)) };
}

function withLease(text: string, lease: Lease | undefined): string {
  return lease ? setField(setField(text, 'lease', lease.length), 'lease_until', { quoted: lease.until }) : text;
}
