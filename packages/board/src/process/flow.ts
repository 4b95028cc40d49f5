import { STATUSES, type Status } from '../items/status.ts';
import { formatDay, parseTime } from '../time.ts';
import { hoursUntilDone, lastEntered, type Timeline } from './metrics.ts';

/** The series behind flow charts. */
export interface Flow {
  /** How many items stood in each status at the end of each day, the oldest day first. */
  days: { day: string; counts: Record<Status, number> }[];
  /** The cycle time of each item that was done in those days. */
  cycleTimes: { id: string; title: string; day: string; hours: number }[];
}

export function flowOf(timelines: readonly Timeline[], now: Date, dayCount: number): Flow {
  const days = Array.from({ length: dayCount }, (_, index) => ({
    day: formatDay(new Date(now.getFullYear(), now.getMonth(), now.getDate() - (dayCount - 1 - index))),
    counts: Object.fromEntries(STATUSES.map((status) => [status, 0])) as Record<Status, number>,
  }));
  const cycleTimes: Flow['cycleTimes'] = [];
  for (const timeline of timelines) {
    const stays = staysOf(timeline);
    let reached = 0;
    for (const { day, counts } of days) {
      while ((stays[reached]?.day ?? '~') <= day) reached++;
      const status = stays[reached - 1]?.status;
      if (status) counts[status]++;
    }
    const { id, title, status } = timeline.item;
    const hours = hoursUntilDone(timeline, 'in_progress');
    const day = formatDay(new Date(lastEntered(timeline, 'done') ?? 0));
    if (status === 'done' && hours && hours > 0 && day >= (days[0]?.day ?? ''))
      cycleTimes.push({ id, title, day, hours });
  }
  return { days, cycleTimes: cycleTimes.sort((a, b) => a.day.localeCompare(b.day)) };
}

/** An item starts in the backlog. A status that was edited in by hand counts from its last recorded move. */
function staysOf({ item, steps }: Timeline): { status: Status; day: string }[] {
  const created = parseTime(item.created) ?? steps[0]?.time ?? 0;
  const all = [
    { status: 'backlog' as const, time: created },
    ...steps,
    { status: item.status, time: steps.at(-1)?.time ?? created },
  ];
  return all.map(({ status, time }) => ({ status, day: formatDay(new Date(time)) }));
}
