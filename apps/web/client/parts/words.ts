const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
const MONTH = 30 * 86_400_000;

/** `in_progress` becomes `In progress`. */
export function label(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A day without a time is a local day, where `Date` would take it as UTC. */
export function parseDate(text: string): Date {
  return new Date(text.length === 10 ? `${text}T00:00` : text);
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text);
}

/** As `YYYY-MM-DD`. */
export function dayFromNow(days: number): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days)).toISOString().slice(0, 10);
}

export function shortDate(date: Date): string {
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric';
  return date.toLocaleDateString('en', { day: 'numeric', month: 'short', year });
}

export function timeAgo(date: Date): string {
  const age = Date.now() - date.getTime();
  if (age > MONTH || age < -60_000) return shortDate(date);
  const unit = UNITS.find(([, length]) => age >= length);
  return unit ? `${counted(Math.floor(age / unit[1]), unit[0])} ago` : 'just now';
}

export function duration(hours: number): string {
  if (hours < 1) return counted(Math.max(1, Math.round(hours * 60)), 'minute');
  return hours < 48
    ? counted(Math.round(hours), 'hour')
    : counted(Number((hours / 24).toFixed(hours < 30 * 24 ? 1 : 0)), 'day');
}
