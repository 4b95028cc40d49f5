import { AsyncResource } from 'node:async_hooks';
import { GitError } from '@yurtle-kanban/git';
import type { Member, Outcome } from './group.ts';
import type { Landed } from './result.ts';

/** Lands a group. It calls `close` as late as it can, since writes join until then. */
export type Lead = (close: () => Member[]) => Promise<Outcome[]>;

interface Group {
  members: Member[];
  outcomes: Promise<Outcome[]>;
}

const MOST_MEMBERS = 256;

/** The groups that still take members, by what their writes have in common. */
const open = new WeakMap<object, Group>();

/** The first write to arrive leads a group, and those that arrive while it waits for its turn share its push. */
export async function landTogether<Data>(place: object, given: Member<Data>, lead: Lead): Promise<Landed<Data>> {
  // What a plan warns of belongs to its own caller.
  const member: Member = { ...given, plan: AsyncResource.bind(given.plan) };
  for (;;) {
    const known = open.get(place);
    const { members, outcomes } = known && known.members.length < MOST_MEMBERS ? known : start(place, lead);
    const index = members.push(member) - 1;
    const outcome = await outcomes.then(
      (all) => all[index],
      async (error) => {
        if (members.length === 1 || !mayBeOneCommitsFault(error)) throw error;
        return (await lead(() => [member]))[0];
      },
    );
    if (outcome) return landedOf(outcome);
  }
}

export function landedOf<Data>(outcome: Outcome): Landed<Data> {
  if ('error' in outcome) throw outcome.error;
  return outcome as Landed<Data>;
}

function start(place: object, lead: Lead): Group {
  const members: Member[] = [];
  const close = (): Member[] => {
    if (open.get(place) === group) open.delete(place);
    return members;
  };
  const group: Group = {
    members,
    outcomes: Promise.resolve()
      .then(() => lead(close))
      .finally(close),
  };
  open.set(place, group);
  return group;
}

/** A hook, here or on the remote, has refused, so nothing has landed. */
function mayBeOneCommitsFault(error: unknown): boolean {
  return error instanceof GitError && (error.code === 'declined' || error.code === 'hook_refused');
}
