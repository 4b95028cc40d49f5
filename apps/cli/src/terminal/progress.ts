import type { Cli } from '../cli.ts';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Draws progress on one line of stderr and clears it at the end. Where that is not a terminal, it draws nothing. */
export function progressBar(cli: Cli, label: string): (done: number, total: number) => void {
  let shown = -1;
  return (done, total) => {
    const percent = Math.floor((100 * done) / total);
    if (percent === shown || !cli.host.stderr.isTerminal) return;
    shown = percent;
    const bar = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    cli.host.stderr.write(done < total ? `${CLEAR_LINE}${label} ${bar} ${percent}%` : CLEAR_LINE);
  };
}
