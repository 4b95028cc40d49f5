import type { JSX } from 'preact';
import type { FlowJson } from '../../src/contract.ts';
import { counted, parseDate, shortDate } from '../parts/words.ts';
import { Chart } from './chart.tsx';

const HALF_A_WEEK = 3.5 * 86_400_000;

export function Throughput({ weeks }: { weeks: FlowJson['metrics']['throughput'] }): JSX.Element {
  const bars = weeks.map(({ week, count }) => ({ monday: parseDate(week).getTime(), count }));
  return (
    <section class="tile">
      <header>
        <h2>Throughput</h2>
        <p>Items done each week</p>
      </header>
      <Chart
        summary={`Items done each week, the oldest first: ${weeks.map(({ count }) => count).join(', ')}`}
        height={210}
        period={[new Date((bars[0]?.monday ?? 0) - HALF_A_WEEK), new Date((bars.at(-1)?.monday ?? 0) + HALF_A_WEEK)]}
        values={[0, Math.max(...weeks.map(({ count }) => count))]}
      >
        {({ x, y }) => {
          const width = (x(HALF_A_WEEK) - x(0)) * 1.36;
          return bars.map(({ monday, count }) => (
            <rect
              key={monday}
              class="bar"
              x={x(monday) - width / 2}
              y={y(count)}
              width={width}
              height={y(0) - y(count)}
              rx="3"
            >
              <title>{`Week of ${shortDate(new Date(monday))}: ${counted(count, 'item')}`}</title>
            </rect>
          ));
        }}
      </Chart>
    </section>
  );
}
