import type { Board, Item } from '@yurtle-kanban/board';
import type { RunSummary } from '@yurtle-kanban/worklog/summary';
import type { StoreContext } from '../context.ts';
import { openRuns } from './runs.ts';

const ACTIVE_MS = 30 * 60_000;

/** Who else in this clone is editing files that an item's text names, which takes in its earlier runs. */
export function overlapWarnings(store: StoreContext, board: Board, item: Item): string[] {
  const words = board.readText(item).split(/[\s`'"()[\],;:]+/);
  const named = new Set(words.map((word) => word.replace(/^\.\/|\.$/g, '')));
  const isActive = ({ agent, end }: RunSummary): boolean =>
    agent !== item.assignee && store.now().getTime() - Date.parse(end) < ACTIVE_MS;
  const others = board.items.filter(({ id, status }) => status === 'in_progress' && id !== item.id);
  return others.flatMap((other) =>
    openRuns(store, board, other, '')
      .filter(isActive)
      .flatMap(({ agent, deeds }) => {
        const files = deeds.filter(({ kind, what }) => (kind === 'edited' || kind === 'wrote') && named.has(what));
        const list = [...new Set(files.map(({ what }) => what))].join(', ');
        return list ? `${agent} is editing ${list} for ${other.id}` : [];
      }),
  );
}
