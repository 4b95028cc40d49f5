// How often a forecast held on a board's own past. Every seventh day it forecasts the next 5, 20 and 50 completions from
// what was known on that day.
import { resolve } from 'node:path';
import { formatDay } from '@yurtle-kanban/board';
import {
  CHANCES,
  completionTimes,
  dailyThroughput,
  dayAfter,
  simulate,
  whyTooLittle,
} from '@yurtle-kanban/board/forecast';
import { KanbanService } from '@yurtle-kanban/core';

const COUNTS = [5, 20, 50];

const [folder] = process.argv.slice(2);
if (folder) {
  // Package managers run a script in its package's folder, and name the caller's in INIT_CWD.
  const service = await KanbanService.open(resolve(process.env.INIT_CWD ?? '.', folder));
  const { board } = await service.run('list', { limit: 1 });
  report(completionTimes(board, board.config.boards[0].name).sort((a, b) => a - b));
} else {
  console.error('Usage: forecast BOARD_FOLDER');
  process.exitCode = 2;
}

function report(times: readonly number[]): void {
  const days = times.map((time) => formatDay(new Date(time)));
  const trials = [...trialsOf(times, days)];
  console.log(`${times.length} completions from ${days[0]} to ${days.at(-1)}`);
  for (const chance of CHANCES) {
    const own = trials.filter((trial) => trial.chance === chance);
    const byCount = COUNTS.map((count) => `${count} items ${share(own.filter((trial) => trial.count === count))}`);
    console.log(`${chance} in 100 held ${share(own)}: ${byCount.join(', ')}`);
  }
}

function* trialsOf(
  times: readonly number[],
  days: readonly string[],
): Iterable<{ chance: number; count: number; held: boolean }> {
  const lastDay = days.at(-1) ?? '';
  for (const now = new Date(times[0] ?? 0); formatDay(now) < lastDay; now.setDate(now.getDate() + 7)) {
    const past = dailyThroughput(times, now);
    if (whyTooLittle(past, now)) continue;
    const daysFor = simulate(past, Math.max(...COUNTS));
    const later = days.filter((day) => day > formatDay(now));
    for (const count of COUNTS) {
      for (const chance of CHANCES) {
        const ahead = daysFor(count)[chance];
        const promised = ahead === null ? undefined : dayAfter(now, ahead);
        // A day past the end of the data could be seen to hold but never to fail, so it is left out.
        if (promised === undefined || promised > lastDay) continue;
        const actual = later[count - 1];
        yield { chance, count, held: actual !== undefined && actual <= promised };
      }
    }
  }
}

function share(trials: readonly { held: boolean }[]): string {
  const held = trials.filter((trial) => trial.held).length;
  return `${held}/${trials.length} (${Math.round((100 * held) / (trials.length || 1))}%)`;
}
