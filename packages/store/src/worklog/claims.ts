import { type BoardEvent, sameName } from '@yurtle-kanban/board';
import { appendEvent, isOn } from '@yurtle-kanban/worklog/events';

/** Most hosts tell a hook neither who acts nor on what. Their events count for what was last claimed in this clone. */
export function noteMove(stateFolder: string, { item, actor }: BoardEvent): void {
  if (!item || !isOn(stateFolder)) return;
  const isTaken = item.status === 'in_progress' && (!item.assignee || sameName(item.assignee, actor));
  appendEvent(stateFolder, {
    at: new Date().toISOString(),
    kind: isTaken ? 'took' : 'left',
    what: item.id,
    agent: actor,
  });
}
