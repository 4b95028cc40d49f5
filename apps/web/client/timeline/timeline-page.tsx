import { writeCondition } from '@yurtle-kanban/board/condition-text';
import { Flag, Layers } from 'lucide-preact';
import type { JSX } from 'preact';
import { PAGES } from '../../src/contract.ts';
import type { Timeline, TimelineRow } from '../../src/listings.ts';
import { Empty } from '../parts/empty.tsx';
import { Problem } from '../parts/problem.tsx';
import { Segments } from '../parts/segments.tsx';
import { parseDate, shortDate } from '../parts/words.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { useResource } from '../state/resource.ts';
import { here, itemAddress, pageAddress, parameter, withParameters } from '../state/route.ts';
import { type Scale, scaleOf } from './scale.ts';

export function TimelinePage(): JSX.Element {
  const all = parameter('all') ? 'true' : null;
  const board = currentBoard(useProject()).name;
  const { data, error } = useResource<Timeline>(withParameters('/api/run/timeline', { board, all }));
  const scale = data && scaleOf(data);
  const links = [
    { text: 'Open', address: here({ all: null }), isCurrent: !all },
    { text: 'All', address: here({ all: '1' }), isCurrent: Boolean(all) },
  ];
  return (
    <>
      <div class="toolbar">
        <h2 class="toolbar-title">Epics and milestones</h2>
        <Segments name="Which ones" links={links} />
        <span class="toolbar-note timeline-key">
          <i class="span-done" /> Share done <i class="span-forecast" /> Forecast, 50 to 95 in 100{' '}
          <i class="due-mark" /> Due
        </span>
      </div>
      {error && <Problem error={error} />}
      {data?.rows.length === 0 && (
        <Empty title={all ? 'No epics or milestones' : 'No epic or milestone is open'}>
          Make an epic and give it subtasks, or give items a milestone.
        </Empty>
      )}
      {data && scale && data.rows.length > 0 && (
        <div class="timeline">
          <div class="timeline-row timeline-axis" aria-hidden="true">
            <span />
            <div class="track">
              {scale.ticks.map(({ at, text }) => (
                <span key={text} style={{ left: `${at}%` }}>
                  {text}
                </span>
              ))}
            </div>
          </div>
          <ul>
            {data.rows.map((row) => (
              <Row key={`${row.id} ${row.title}`} row={row} scale={scale} today={data.today} />
            ))}
          </ul>
          <p class="timeline-note">
            {data.reason
              ? `${data.reason}.`
              : 'Each forecast assumes that the whole pace of the last 12 weeks goes to that row, and that no work is added. “Likely” has 85 in 100.'}
          </p>
        </div>
      )}
    </>
  );
}

function Row({ row, scale, today }: { row: TimelineRow; scale: Scale; today: string }): JSX.Element {
  const { id, title, kind, progress, due, done_by: chances } = row;
  const [even, likely, sure] = chances.map(({ date }) => date);
  const where = writeCondition({ name: 'milestone', operator: '=', negated: false }, [id ?? title]);
  const parts = pageAddress(PAGES.table, kind === 'epic' ? { campaign: id } : { where });
  const end = row.finished ? (row.end ?? today) : even !== undefined ? even : due && due > today ? due : today;
  const between = (from: string | null, to: string | null): JSX.CSSProperties => ({
    left: `${scale.at(from)}%`,
    width: `${Math.max(0, scale.at(to) - scale.at(from))}%`,
  });
  const day = (date: string | null): string => (date ? shortDate(parseDate(date)) : 'in over ten years');
  const facts = [
    due && `due ${day(due)}`,
    likely !== undefined && `likely ${day(likely)}`,
    row.end && `finished ${day(row.end)}`,
  ];
  return (
    <li class="timeline-row" data-item={id ?? undefined}>
      <div class="timeline-label">
        <a href={id ? itemAddress(id) : parts}>
          <span class={`mark tone-${kind === 'epic' ? 'amber' : 'violet'}`} role="img" aria-label={kind}>
            {kind === 'epic' ? <Layers size={14} /> : <Flag size={14} />}
          </span>
          <strong dir="auto">{title}</strong>
          {row.at_risk && <span class="fact urgent tone-red">{due && due < today ? 'Late' : 'At risk'}</span>}
        </a>
        <p>
          <a href={parts}>{progress.total > 0 ? `${progress.done} of ${progress.total} done` : 'No items yet'}</a>
          {facts.filter(Boolean).map((fact) => ` · ${fact}`)}
        </p>
      </div>
      <div class={`track ${row.at_risk ? 'tone-red' : ''}`} aria-hidden="true">
        {scale.ticks.map(({ at }) => (
          <i key={at} class="rule" style={{ left: `${at}%` }} />
        ))}
        {even !== undefined && <i class="span-forecast" style={between(even, sure ?? null)} />}
        <i class="span-work" style={between(row.start ?? today, end)}>
          <i
            class="span-done"
            style={{ width: `${progress.total > 0 ? (progress.done / progress.total) * 100 : 0}%` }}
          />
        </i>
        <i class="rule today" title="Today" style={{ left: `${scale.at(today)}%` }} />
        {due && <i class="due-mark" title={`Due ${day(due)}`} style={{ left: `${scale.at(due)}%` }} />}
      </div>
    </li>
  );
}
