import type { Status } from '@yurtle-kanban/core';
import { area, curveMonotoneX, stack } from 'd3-shape';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FlowJson } from '../../src/contract.ts';
import { parseDate, shortDate } from '../parts/words.ts';
import { Chart } from './chart.tsx';

type Day = FlowJson['days'][number];

const BOTTOM_UP: Status[] = ['done', 'review', 'in_progress', 'blocked', 'ready', 'backlog'];
const HALF_A_DAY = 43_200_000;

export function CumulativeFlow({ flow: { days, statuses } }: { flow: FlowJson }): JSX.Element {
  const [pointed, setPointed] = useState<Date | null>(null);
  const dates = days.map(({ day }) => parseDate(day));
  const at = pointed ? dates.findLastIndex((date, index) => index === 0 || +date <= +pointed + HALF_A_DAY) : -1;
  const [date, { counts }] = [dates.at(at) as Date, days.at(at) as Day];
  const used = BOTTOM_UP.filter((status) => days.some((day) => day.counts[status] > 0));
  const bands = stack<Day, Status>()
    .keys(used)
    .value((day, status) => day.counts[status])(days);
  // Work that was done before the period would only push the bands up.
  const lowest = Math.min(...days.map((day) => day.counts.done));
  const highest = Math.max(lowest, ...(bands.at(-1) ?? []).map(([, top]) => top));

  return (
    <section class="tile whole">
      <header>
        <h2>Cumulative flow</h2>
        <ul class="legend">
          <li>{at < 0 ? 'Today' : shortDate(date)}</li>
          {used.toReversed().map((status) => (
            <li key={status} class={`swatch status-${status}`}>
              {statuses[status]} <strong>{counts[status].toLocaleString('en')}</strong>
            </li>
          ))}
        </ul>
      </header>
      <Chart
        summary="How many items stood in each status on each day"
        height={260}
        period={[dates[0] as Date, dates.at(-1) as Date]}
        values={[lowest, highest]}
        onPoint={setPointed}
      >
        {({ x, y }) => {
          const shape = area<number[]>()
            .x((_, index) => x(dates[index] as Date))
            .y0(([bottom = 0]) => y.clamp(true)(bottom))
            .y1(([, top = 0]) => y(top))
            .curve(curveMonotoneX);
          return (
            <>
              {bands
                .map((band) => (
                  <g key={band.key} class={`status-${band.key}`}>
                    <path class="band" d={shape(band) ?? ''} />
                    <path class="band-edge" d={shape.lineY1()(band) ?? ''} />
                  </g>
                ))
                .reverse()}
              {pointed && <line class="guide" x1={x(date)} x2={x(date)} y1={y.range()[0]} y2={y.range()[1]} />}
            </>
          );
        }}
      </Chart>
    </section>
  );
}
