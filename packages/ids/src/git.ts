import { type CommitMessage, compareAndSwap, fetchBranch, type Origin, type SwapOptions } from '@yurtle-kanban/git';
import { ALLOCATIONS_FILE, type Files } from './files.ts';
import { type Reserver, reservedIds, withReservations } from './reservations.ts';

export interface Reservation<Choice> {
  reserver: Reserver;
  /** The project as a commit of the branch holds it, and where that commit keeps a file. */
  open(commit: string | undefined): Files & { storedPath(path: string): string | undefined };
  /** Picks IDs that are not among the reserved ones. It is asked again after each lost race. */
  choose(reserved: string[]): Promise<Choice>;
  /** Shapes the commit's message. */
  shape?: (message: string) => CommitMessage;
  onWait?: SwapOptions['onWait'];
}

/** Reserves IDs on a branch of the remote. Of all who try at once, no two get the same one. */
export async function reserveOnBranch<Choice extends { ids: string[] }>(
  origin: Origin,
  branch: string,
  { reserver, open, choose, shape, onWait }: Reservation<Choice>,
): Promise<{ choice: Choice; commit: string | null }> {
  const { draft, commit } = await compareAndSwap(
    origin,
    await fetchBranch(origin, branch),
    async (tip) => {
      const source = open(tip);
      const choice = await choose(reservedIds(source));
      const { ids } = choice;
      const text = withReservations(source, ids, reserver);
      const files = new Map<string, Uint8Array>();
      if (text) files.set(source.storedPath(ALLOCATIONS_FILE) ?? ALLOCATIONS_FILE, new TextEncoder().encode(text));
      const message = `Allocate ID: ${ids[0]}${ids.length > 1 ? ` and ${ids.length - 1} more` : ''}`;
      return { files, message, ...shape?.(message), skipPreCommit: true, choice };
    },
    { onWait },
  );
  return { choice: draft.choice, commit };
}
