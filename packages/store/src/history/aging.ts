import { type Board, type Item, parseTime, workPathsOf } from '@yurtle-kanban/board';
import { type AgedPage, type AgingOptions, listAged } from '@yurtle-kanban/board/team';
import { lastLineChanges } from '@yurtle-kanban/git/read';
import type { Project } from '../project.ts';
import type { BoardStore } from '../store.ts';
import { commitOf, storedPathOf } from './commits.ts';

export function agedItems(store: BoardStore, board: Board, options: AgingOptions): AgedPage {
  // One walk through the log serves all items, and is made only if one of them has no history of its own.
  let times: Map<string, string> | undefined;
  const commitTime = ({ path }: Item): number | undefined => {
    times ??= statusCommitTimes(store.project, board);
    return parseTime(times.get(path)) ?? undefined;
  };
  return listAged(board, options, store.now(), commitTime);
}

/** By path from the project's root. */
function statusCommitTimes({ repository }: Project, board: Board): Map<string, string> {
  const times = new Map<string, string>();
  const commit = repository && commitOf(board, repository);
  if (!commit) return times;
  const places = workPathsOf(board.config).flatMap((folder) => {
    const stored = storedPathOf(board, repository, folder);
    return stored === undefined ? [] : { folder, lead: stored && `${stored}/` };
  });
  const leads = places.map(({ lead }) => lead);
  for (const [path, at] of leads.length > 0 ? lastLineChanges(repository, commit, leads, '^status:') : []) {
    const place = places.find(({ lead }) => path.startsWith(lead));
    if (place) times.set(place.folder + path.slice(place.lead.length), at);
  }
  return times;
}
