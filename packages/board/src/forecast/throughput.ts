import { DAY, formatDay } from '../time.ts';
import { counted } from '../wording.ts';

const LONGEST_PAST = 84;
const [FEWEST_ITEMS, FEWEST_BUSY_DAYS, SHORTEST_PAST] = [5, 3, 7];

/** How many items were finished on each of the last 84 days up to today, or on each since the first if that is later. */
export function dailyThroughput(finishedAt: readonly number[], now: Date): number[] {
  const ages = finishedAt.map((time) => dayNumber(now) - dayNumber(new Date(time))).filter((age) => age >= 0);
  const oldest = ages.reduce((most, age) => Math.max(most, age), -1);
  const days = Array.from({ length: Math.min(LONGEST_PAST, oldest + 1) }, () => 0);
  for (const age of ages) if (age < days.length) days[age] = (days[age] as number) + 1;
  return days.reverse();
}

/** Why nothing can be told from this past, if so. */
export function whyTooLittle(past: readonly number[], now: Date): string | undefined {
  const [items, busyDays] = [sum(past), past.filter(Boolean).length];
  if (items >= FEWEST_ITEMS && busyDays >= FEWEST_BUSY_DAYS && past.length >= SHORTEST_PAST) return undefined;
  const firstDay = dayAfter(now, past.findIndex(Boolean) + 1 - past.length);
  const found = items === 0 ? 'none' : `${items}, on ${counted(busyDays, 'day')} since ${firstDay}`;
  return `Too little history to forecast. It takes ${FEWEST_ITEMS} items done in the last 12 weeks, on ${FEWEST_BUSY_DAYS} different days, the first a week ago or more. This board has ${found}`;
}

export function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

export function dayAfter(now: Date, days: number): string {
  return formatDay(new Date(now.getFullYear(), now.getMonth(), now.getDate() + days, 12));
}

function dayNumber(date: Date): number {
  return Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / DAY;
}
