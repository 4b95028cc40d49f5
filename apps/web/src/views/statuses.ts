import { type BoardConfig, mainColumn, STATUSES, type Status } from '@yurtle-kanban/board';

/** What a board calls each status: its main column's name. */
export function statusNames(settings: BoardConfig): Record<Status, string> {
  const names = STATUSES.map((status) => [status, mainColumn(settings, status).name]);
  return Object.fromEntries(names) as Record<Status, string>;
}
