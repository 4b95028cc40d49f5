import type { RunOptions } from '@yurtle-kanban/core/catalogue';
import type { Cli } from '../cli.ts';
import { escapeLine } from './escape.ts';
import { table } from './table.ts';
import { truncate } from './width.ts';

type Watcher = Required<NonNullable<RunOptions['watcher']>>;
type Slots = Parameters<Watcher['onSlots']>[0];

export interface SlotDisplay extends Watcher {
  warn(message: string): void;
  clear(): void;
}

/** A line for each event. On a terminal, a table of the slots stays below them. With `--json` the lines go to stderr. */
export function slotDisplay(cli: Cli): SlotDisplay {
  const { stdout, stderr, env } = cli.host;
  const isLive = stdout.isTerminal && env.TERM !== 'dumb' && !cli.wantsJson;
  let slots: Slots = [];
  let drawnLines = 0;
  const clear = (): void => {
    if (drawnLines > 0) stdout.write(`\r\x1b[${drawnLines}A\x1b[J`);
    drawnLines = 0;
  };
  const redraw = (between?: () => void): void => {
    clear();
    between?.();
    if (!isLive || slots.length === 0) return;
    // A line that wrapped would be counted as one, so the terminal is told to cut them.
    stdout.write(`\x1b[?7l\n${slotTable(cli, slots)}\n\x1b[?7h`);
    drawnLines = slots.length + 2;
  };
  return {
    clear,
    onSlots(newest) {
      slots = newest;
      redraw();
    },
    onEvent(message) {
      const time = new Date().toTimeString().slice(0, 8);
      if (cli.wantsJson) cli.note(`${time} ${message}`);
      else redraw(() => cli.print(`${cli.colors.dim(time)} ${escapeLine(message)}`));
    },
    warn: (message) => redraw(() => stderr.write(`${cli.errorColors.yellow('Warning:')} ${escapeLine(message)}\n`)),
  };
}

function slotTable(cli: Cli, slots: Slots): string {
  const { dim, green, yellow } = cli.colors;
  return table(
    cli,
    [
      { title: 'Agent', text: ({ agent }) => agent },
      {
        title: 'State',
        text: ({ state }) => state,
        paint: ({ state }) => (state === 'idle' ? dim : state === 'working' ? green : yellow),
      },
      { title: 'Item', text: ({ job }) => (job ? `${job.id} ${truncate(job.title, 40)}` : '') },
      { title: 'Try', text: ({ job }) => String(job?.attempt ?? ''), align: 'right' },
      { title: 'Time', text: ({ job }) => (job ? minutes(job.seconds) : ''), align: 'right' },
      { title: 'Output', text: ({ job }) => job?.lastLine ?? '', paint: () => dim },
    ],
    slots,
  );
}

function minutes(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
