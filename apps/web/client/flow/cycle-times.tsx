import type { JSX } from 'preact';
import type { FlowJson } from '../../src/contract.ts';
import { counted, duration, parseDate } from '../parts/words.ts';
import { itemAddress } from '../state/route.ts';
import { Chart } from './chart.tsx';

/** More would be one blot, and slow to draw. */
const MOST_DOTS = 1500;

export function CycleTimes({ flow: { days, cycle_times: all, metrics } }: { flow: FlowJson }): JSX.Element {
  const every = Math.ceil(all.length / MOST_DOTS);
  const times = all.filter((_, index) => index % every === 0);
  const { p50, p85 } = metrics.cycle_time_percentiles ?? {};
  const longest = Math.max(p85 ?? 0, ...times.map(({ hours }) => hours));
  const [unit, hoursInUnit] = longest > 72 ? ['d', 24] : ['h', 1];
  const guides = p50 && p85 && all.length > 0 ? { '50%': p50, '85%': p85 } : {};
  return (
    <section class="tile">
      <header>
        <h2>Cycle time</h2>
        <p>From start to done{every > 1 && `, for one item in ${every}`}</p>
      </header>
      <Chart
        summary={`The cycle times of ${counted(all.length, 'item')}, by the day that each was done`}
        height={210}
        period={[parseDate(days[0]?.day ?? ''), parseDate(days.at(-1)?.day ?? '')]}
        values={[0, longest / hoursInUnit]}
        unit={unit}
      >
        {({ x, y }) => (
          <>
            {times.map(({ id, title, day, hours }) => (
              <a key={id} href={itemAddress(id)} tabindex={-1}>
                <title>{`${id}: ${title} (${duration(hours)})`}</title>
                <circle class="dot" cx={x(parseDate(day))} cy={y(hours / hoursInUnit)} r="4" />
              </a>
            ))}
            {Object.entries(guides).map(([name, hours]) => (
              <g key={name} transform={`translate(0 ${y(hours / hoursInUnit)})`}>
                <line class="guide" x1={x.range()[0]} x2={x.range()[1]} />
                <text class="guide-name" x={x.range()[0]} dx="4" y="-4">
                  {name}
                </text>
              </g>
            ))}
          </>
        )}
      </Chart>
    </section>
  );
}
