import type { Board } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { isOn } from '@yurtle-kanban/worklog/events';
import type { StoreContext } from '../context.ts';
import { refuseDeviceNames } from './device-names.ts';

/** What follows every operation's plan, wherever the board lives. */
export async function completeChange<Data>(
  store: StoreContext,
  board: Board,
  change: Change<Data>,
  now: Date,
): Promise<Change<Data>> {
  refuseDeviceNames(board, change);
  if (!isOn(store.project.stateFolder)) return change;
  return (await import('../worklog/publish.ts')).withWorklog(store, board, change, now);
}
