import type { Status } from '@yurtle-kanban/core';
import { priorityColor, statusColor } from '@yurtle-kanban/tui/text/palette';
import type { Host, Output } from '../host.ts';

const STYLES = ['bold', 'dim', 'gray', 'red', 'green', 'yellow', 'magenta', 'cyan'] as const;

export type Colors = Record<(typeof STYLES)[number], Paint> & { isColorSupported: boolean };

export type Paint = (text: string) => string;

export function colorsFor(output: Output, env: Host['env']): Colors {
  const isForced = !!env.FORCE_COLOR && env.FORCE_COLOR !== '0';
  const isColorSupported = !env.NO_COLOR && (isForced || (env.TERM !== 'dumb' && output.isTerminal));
  // Importing node:util would load all of its parts.
  const { styleText } = process.getBuiltinModule('node:util');
  const paints = STYLES.map((style) => [
    style,
    isColorSupported ? (text: string) => styleText(style, text, { validateStream: false }) : String,
  ]);
  return { ...Object.fromEntries(paints), isColorSupported };
}

export function statusPaint(colors: Colors, status: Status | null): Paint {
  return colors[statusColor(status)];
}

export function priorityPaint(colors: Colors, priority: string | null): Paint {
  return colors[priorityColor(priority)];
}
