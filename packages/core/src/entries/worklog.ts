import { ID, LINE, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import { openRuns, publishedRuns } from '@yurtle-kanban/store/worklog/runs';
import { defineView } from '../catalogue/entry.ts';

export const worklog = defineView({
  description: 'Show the files that agents touched and the commands that they ran',
  examples: ['worklog FEAT-001', 'worklog --file src/auth.ts'],
  params: {
    id: optional(ID, 'One item, instead of all', { argument: true }),
    file: optional(LINE, 'Only the runs that changed this file, named from the top of the repository'),
  },
  output: objectWith({ runs: 'array' }),
  answer({ store, board }, { id, file }) {
    const path = file?.replace(/^\.\//, '');
    const runs = (id === undefined ? board.items : [board.require(id)]).flatMap((item) => {
      const isOpen = id !== undefined || item.status === 'in_progress';
      const open = isOpen ? openRuns(store, board, item, 'not yet published') : [];
      return [...publishedRuns(board, item), ...open].map((run) => ({ id: item.id, ...run }));
    });
    const changedIt = ({ kind, what }: { kind: string; what: string }): boolean =>
      what === path && (kind === 'edited' || kind === 'wrote');
    return { runs: runs.filter(({ deeds }) => path === undefined || deeds.some(changedIt)) };
  },
});
