import { counted } from '@yurtle-kanban/board';
import type { Pause } from '@yurtle-kanban/git';
import { landedOf, landTogether } from '../write/gathering.ts';
import { type GroupDraft, type Member, type Outcome, outcomesOf, planGroup } from '../write/group.ts';
import type { Landed, WriteOptions } from '../write/result.ts';
import type { OwnBranch } from './branch.ts';
import { inContact } from './contact.ts';
import { boardToChange, draftOf, standInFor } from './draft.ts';
import { lineTo } from './line.ts';
import type { Slot } from './outbox.ts';
import { planOn, type Request } from './plan.ts';
import { withCurrentIds } from './references.ts';
import { type Replayed, replay } from './replay.ts';

export interface Attempt<Data> extends Request<Data> {
  key: string;
  means: Record<string, Slot>;
  options: WriteOptions;
}

/** Shares its push with the writes that this process makes meanwhile. */
export function pushTogether<Data>(branch: OwnBranch, attempt: Attempt<Data>): Promise<Landed<Data>> {
  return landTogether(branch, memberOf(branch, attempt), async (close) => {
    const { result } = await inContact(branch, attempt.actor, (replayed, pause) =>
      push(branch, close, replayed, { pause }),
    );
    return result;
  });
}

export async function pushAlone<Data>(
  branch: OwnBranch,
  attempt: Attempt<Data>,
  replayed: Replayed,
  pause: Pause,
): Promise<Landed<Data>> {
  const { input, means, operation } = attempt;
  const close = (): Member[] => [memberOf(branch, { ...attempt, input: withCurrentIds(input, means, replayed.ids) })];
  const [outcome] = await push(branch, close, replayed, {
    // Another writer in this clone could forget the IDs that this one may still have to wait with.
    pause: Object.keys(means).length > 0 ? undefined : pause,
    mendsConfig: operation.mendsConfig,
  });
  return landedOf(outcome as Outcome);
}

function memberOf<Data>(branch: OwnBranch, attempt: Attempt<Data>): Member<Data> {
  const { message, author, writeId } = attempt.options;
  return {
    writeId,
    async plan(board, base) {
      branch.store.report(base);
      const change = await planOn(branch, board, attempt);
      return { change, draft: { ...draftOf(board, change, message), author, writeId: attempt.key } };
    },
  };
}

/** Sends what waits in the outbox, and then the group. */
async function push(
  branch: OwnBranch,
  close: () => Member[],
  replayed: Replayed,
  { pause, mendsConfig }: { pause: Pause | undefined; mendsConfig?: boolean | undefined },
): Promise<Outcome[]> {
  const { repository, store } = branch;
  const line = await lineTo(branch);
  const newest = await line.fetch();
  // Nothing that waits can land until the config is mended.
  const standIn = mendsConfig && (await standInFor(branch, newest));
  const fetched = standIn ? newest : await replay(branch, line, newest, replayed);
  const decide = async (tip: string | undefined, isRetry: boolean): Promise<GroupDraft> => {
    const board = (standIn && (await standInFor(branch, tip))) || (await boardToChange(branch, tip));
    const past = { repository, tip, boardAt: (commit: string) => branch.boardAt(commit) };
    return planGroup(board, close(), { isRetry, past });
  };
  const swapped = await line.swap(fetched, decide, pause);
  const { length: sent } = replayed.sent;
  if (sent > 0) store.warn(`Sent ${counted(sent, 'write')} that had waited`);
  return line.origin
    ? outcomesOf(repository, swapped, 'pushed', undefined)
    : outcomesOf(repository, swapped, 'committed', `Committed to the local branch ${branch.name}: there is no remote`);
}
