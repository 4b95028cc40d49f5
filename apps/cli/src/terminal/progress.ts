import type { Cli } from '../cli.ts';
import { bar } from './charts.ts';

const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

interface ProgressLine {
  show(done: number, total: number): void;
  clear(): void;
}

/** A bar on stderr, if that is a terminal. It is drawn once for each percent, and goes away when it is full. */
export function progressLine({ host }: Cli, label: string): ProgressLine {
  let drawn: number | undefined;
  const clear = (): void => {
    if (drawn !== undefined) host.stderr.write(CLEAR_LINE);
    drawn = undefined;
  };
  const show = (done: number, total: number): void => {
    const percent = Math.floor((done / total) * 100);
    if (!host.stderr.isTerminal || host.env.TERM === 'dumb' || percent === drawn) return;
    drawn = percent;
    host.stderr.write(`${CLEAR_LINE}${label} ${bar(done, total, WIDTH).padEnd(WIDTH, '░')} ${percent}%`);
    if (done >= total) clear();
  };
  return { show, clear };
}
