import type { Status } from '@yurtle-kanban/core';
import picocolors from 'picocolors';
import type { Host, Output } from '../host.ts';

export type Colors = ReturnType<typeof picocolors.createColors>;

export type Paint = (text: string) => string;

export function colorsFor(output: Output, env: Host['env']): Colors {
  const isForced = !!env.FORCE_COLOR && env.FORCE_COLOR !== '0';
  return picocolors.createColors(!env.NO_COLOR && (isForced || (env.TERM !== 'dumb' && output.isTerminal)));
}

const STATUS_COLORS = {
  backlog: 'gray',
  ready: 'cyan',
  in_progress: 'yellow',
  review: 'magenta',
  done: 'green',
  blocked: 'red',
} as const;

export function statusPaint(colors: Colors, status: Status | null): Paint {
  return colors[STATUS_COLORS[status ?? 'backlog']];
}

export function priorityPaint(colors: Colors, priority: string | null): Paint {
  return priority === 'critical' ? colors.red : priority === 'high' ? colors.yellow : colors.dim;
}
