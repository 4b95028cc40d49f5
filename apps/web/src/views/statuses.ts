import { type BoardConfig, STATUSES, type Status, statusName, titleCase } from '@yurtle-kanban/board';

/** What a board calls each status: its column's name, where it has one. */
export function statusNames({ columns, theme }: BoardConfig): Record<Status, string> {
  const nameOf = (status: Status): string =>
    columns.find((column) => column.status === status)?.name ?? titleCase(statusName(status, theme));
  return Object.fromEntries(STATUSES.map((status) => [status, nameOf(status)])) as Record<Status, string>;
}
