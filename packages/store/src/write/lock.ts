import { join } from 'node:path';
import { type Pause, withLock } from '@yurtle-kanban/git';
import type { StoreContext } from '../context.ts';
import { finishInterruptedChange } from './journal.ts';

/** One writer at a time, across processes and linked worktrees. Each first finishes what a killed one left. */
export function withWriteLock<Result>(store: StoreContext, work: (pause: Pause) => Promise<Result>): Promise<Result> {
  return withLock(
    join(store.project.stateFolder, 'write.lock'),
    (pause) => {
      const report = finishInterruptedChange(store.project);
      if (report) store.warn(report);
      return work(pause);
    },
    () => store.warn('Waiting for another write in this clone to finish'),
  );
}
