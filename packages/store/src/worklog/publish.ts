import type { Board } from '@yurtle-kanban/board';
import { type Change, editFile, withChanges } from '@yurtle-kanban/board/operations';
import { summaryText } from '@yurtle-kanban/worklog/summary';
import { appendComment } from '@yurtle-kanban/yurtle/text';
import type { StoreContext } from '../context.ts';
import { Journal, recently } from './runs.ts';

/** A change that hands an item on also carries the summary of the work on it. */
export function withWorklog<Data>(store: StoreContext, board: Board, change: Change<Data>, now: Date): Change<Data> {
  let { files } = change;
  const moved = (change.events ?? []).flatMap(({ type, item }) => (type === 'item.moved' && item ? item.id : []));
  let journal: Journal | undefined;
  for (const id of new Set(moved)) {
    const before = board.find(id);
    if (!before) continue;
    const after = withChanges(board, files);
    const item = after.find(id);
    if (!item || item.status === 'in_progress') continue;
    journal ??= new Journal(store, board, recently(now));
    const comments = journal.openRuns(before, `moved to ${item.column}`, now).map((run) => ({
      author: 'worklog',
      at: now,
      content: summaryText(run),
      withOffset: true,
    }));
    const [edited] = editFile(after, item, (text) => comments.reduce((all, each) => appendComment(all, each), text));
    if (edited) files = [...files.filter(({ path }) => path !== edited.path), edited];
  }
  return { ...change, files };
}
