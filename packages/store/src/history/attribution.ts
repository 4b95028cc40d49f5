import type { Board, Item } from '@yurtle-kanban/board';
import { type Attribute, mentions } from '@yurtle-kanban/board/team/operations';
import type { Repository } from '@yurtle-kanban/git/locate';
import { type FileRevision, fileLog, lastFetched, mergeBase, readBlobs } from '@yurtle-kanban/git/read';
import { commitOf, storedPathOf } from './commits.ts';

/** The commit that made a file or wrote a reference. Undefined if that is not committed yet. */
type Birth = FileRevision | undefined;

/** Tells which of two items with one ID a reference means, by where in git's history each of the three came from. */
export function attributeByHistory(repository: Repository | undefined): Attribute {
  if (!repository) return () => undefined;
  const logs = new WeakMap<Item, FileRevision[]>();
  const logOf = (board: Board, item: Item): FileRevision[] => {
    const [commit, path] = [commitOf(board, repository), storedPathOf(board, repository, item.path)];
    if (!logs.has(item)) logs.set(item, commit && path ? fileLog(repository, commit, path) : []);
    return logs.get(item) ?? [];
  };
  const isIn = (birth: Birth, commit: string | undefined): boolean =>
    !!birth && !!commit && mergeBase(repository, birth.commit, commit) === birth.commit;

  return (board, twins, referrer) => {
    const reference = firstMention(repository, logOf(board, referrer), twins[0]?.id ?? '');
    const fetched = lastFetched(repository, board.config.sync)?.tip;
    // The surest clue comes first. A rebase puts both items before the reference, so the others are needed too.
    const clues: ((twin: Birth) => boolean)[] = [
      (twin) => isIn(twin, reference?.commit),
      (twin) => twin?.commit === reference?.commit,
      (twin) => !isIn(twin, fetched) && !isIn(reference, fetched),
      (twin) => twin?.author === reference?.author,
    ];
    for (const clue of clues) {
      const [only, other] = twins.filter((twin) => clue(logOf(board, twin).at(-1)));
      if (only && !other) return only;
    }
    return undefined;
  };
}

function firstMention(repository: Repository, log: FileRevision[], id: string): Birth {
  const hashes = log.flatMap(({ after }) => after ?? []);
  const blobs = readBlobs(repository, hashes);
  return log.findLast(({ after = '' }) => mentions(blobs.get(after) ?? new Uint8Array(), id));
}
