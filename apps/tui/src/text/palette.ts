import type { Status } from '@yurtle-kanban/core';

const STATUS_COLORS = {
  backlog: 'gray',
  ready: 'cyan',
  in_progress: 'yellow',
  review: 'magenta',
  done: 'green',
  blocked: 'red',
} as const;

const PRIORITY_MARKS = new Map([
  ['critical', '!!'],
  ['high', '!'],
]);

export function statusColor(status: Status | null): (typeof STATUS_COLORS)[Status] {
  return STATUS_COLORS[status ?? 'backlog'];
}

export function priorityColor(priority: string | null): 'red' | 'yellow' | 'dim' {
  return priority === 'critical' ? 'red' : priority === 'high' ? 'yellow' : 'dim';
}

export function priorityMark({ finished, priority }: { finished: boolean; priority: string | null }): string {
  return finished ? '' : (PRIORITY_MARKS.get(priority ?? '') ?? '');
}

export function assigneeMark({ assignee }: { assignee: string | null }): string {
  return assignee ? `@${assignee.replace(/^@/, '')}` : '';
}
