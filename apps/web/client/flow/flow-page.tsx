import type { JSX } from 'preact';
import type { FlowJson } from '../../src/contract.ts';
import { Avatar, StatusMark } from '../parts/marks.tsx';
import { Problem } from '../parts/problem.tsx';
import { Segments } from '../parts/segments.tsx';
import { duration } from '../parts/words.ts';
import { useResource } from '../state/resource.ts';
import { here, itemAddress, parameter, withParameters } from '../state/route.ts';
import { CumulativeFlow } from './cumulative-flow.tsx';
import { CycleTimes } from './cycle-times.tsx';
import { Throughput } from './throughput.tsx';

const PERIODS = { 30: '30 days', 90: '90 days', 180: '6 months', 365: '1 year' };
const MOST_AGEING = 10;

type Metrics = FlowJson['metrics'];

export function FlowPage(): JSX.Element {
  const days = parameter('days') || '90';
  const { data: flow, error } = useResource<FlowJson>(withParameters('/api/flow', { board: parameter('board'), days }));
  const periods = Object.entries(PERIODS).map(([length, text]) => ({
    text,
    address: here({ days: length }),
    isCurrent: length === days,
  }));
  return (
    <div class="page flow-page">
      <div class="whole">
        <Segments name="Period" links={periods} />
      </div>
      {error && <Problem error={error} />}
      {!flow && !error && <p class="muted">Working…</p>}
      {flow && (
        <>
          <Figures metrics={flow.metrics} />
          <CumulativeFlow flow={flow} />
          <CycleTimes flow={flow} />
          <Throughput weeks={flow.metrics.throughput} />
          {flow.metrics.ageing.length > 0 && <Ageing items={flow.metrics.ageing} />}
        </>
      )}
    </div>
  );
}

function Figures({
  metrics: { cycle_time_percentiles: cycle, throughput, ageing },
}: {
  metrics: Metrics;
}): JSX.Element {
  const done = throughput.reduce((sum, { count }) => sum + count, 0);
  const figures = [
    ['Median cycle time', cycle ? duration(cycle.p50) : '–', 'of all finished work'],
    ['85% are done within', cycle ? duration(cycle.p85) : '–', 'of being started'],
    [
      'Done per week',
      (done / throughput.length).toFixed(1),
      `${done.toLocaleString('en')} in ${throughput.length} weeks`,
    ],
    [
      'Under way',
      ageing.length.toLocaleString('en'),
      ageing[0] ? `the oldest for ${duration(ageing[0].age_hours)}` : 'nothing is started',
    ],
  ];
  return (
    <dl class="figures whole">
      {figures.map(([name, value, note]) => (
        <div key={name} class="tile">
          <dt>{name}</dt>
          <dd>
            <strong>{value}</strong> {note}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Ageing({ items }: { items: Metrics['ageing'] }): JSX.Element {
  return (
    <section class="ageing whole">
      <h2>Longest under way</h2>
      <ul class="rows">
        {items.slice(0, MOST_AGEING).map(({ id, title, status, assignee, age_hours: age }) => (
          <li key={id}>
            <a class="row" href={itemAddress(id)}>
              <StatusMark status={status} isNamed />
              <span class="id">{id}</span>
              <span class="row-title">{title}</span>
              {assignee && <Avatar name={assignee} />}
              <span class="id age">{duration(age)}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
