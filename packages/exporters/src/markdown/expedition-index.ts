import { followsQueue, type Item, numericId, STATUSES } from '@yurtle-kanban/board';
import type { Subject } from '../subject.ts';
import {
  type Columns,
  countTable,
  firstCharacters,
  report,
  STATUS_ICONS,
  section,
  shortened,
  shortPriority,
} from './parts.ts';
import { dependencyOutline, workTrail } from './work-trail.ts';

const PURPOSES = new Map(
  Object.entries({ training: 'Train', testing: 'Test', gpu: 'GPU', performance: 'Perf', tooling: 'Tool' }),
);

const LEGEND = `**Legend:** ${STATUSES.map((status) => `${STATUS_ICONS[status]} ${status}`).join(' · ')}`;

export function expeditionIndex({ board, items, now }: Subject, minId: number): string {
  const listed = followsQueue(board) ? items : items.toSorted((a, b) => numericId(b.id) - numericId(a.id));
  const ofType = (...types: string[]): Item[] => listed.filter(({ type }) => types.includes(type));
  const expeditions = ofType('expedition', 'feature', 'epic');
  return report('Development Board', now, [
    section('Expeditions', expeditions, {
      ...leadingColumns(50),
      Agent: agentOf,
      Depends: ({ dependsOn }) => dependsOn.map((id) => numericId(id) || id).join(', '),
      For: purposeOf,
    }) || '## Expeditions (0)',
    section('Voyages', ofType('voyage'), {
      ...leadingColumns(55),
      Agent: agentOf,
      Items: ({ related }) => String(related.length),
    }),
    section('Chores', ofType('chore'), { ...leadingColumns(50), Agent: agentOf }),
    section('Signals', ofType('signal'), leadingColumns(60)),
    LEGEND,
    workTrail(board, expeditions, minId),
    dependencyOutline(board, expeditions),
    '## Summary',
    countTable(
      'Status',
      STATUSES.map((status) => [status, items.filter((item) => item.status === status).length]),
    ),
  ]);
}

function leadingColumns(titleLength: number): Columns {
  return {
    '#': ({ id }) => String(numericId(id)),
    Title: ({ title }) => shortened(title, titleLength),
    Status: ({ status, column, inExtraColumn }) => `${STATUS_ICONS[status]} ${inExtraColumn ? column : status}`,
    Pri: shortPriority,
  };
}

function agentOf({ assignee }: Item): string {
  return /agent-([ab])/i.exec(assignee ?? '')?.[1]?.toUpperCase() ?? firstCharacters(assignee ?? '', 10);
}

function purposeOf({ tags }: Item): string {
  const known = tags.flatMap((tag) => PURPOSES.get(tag.toLowerCase()) ?? []);
  return known.slice(0, 2).join(', ') || firstCharacters(tags[0] ?? '', 6);
}
