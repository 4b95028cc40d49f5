import { unknownChoice } from '../suggest.ts';

export const STATUSES = ['backlog', 'ready', 'in_progress', 'review', 'done', 'blocked'] as const;

export type Status = (typeof STATUSES)[number];

/** What a theme says of statuses. */
interface Theme {
  statusByName: Record<string, Status>;
  statusNames: Partial<Record<Status, string>>;
  hasMappings: boolean;
}

/** Understood on every board, so that a file keeps its meaning when the theme changes. */
export const STATUS_ALIASES: Record<Status, string[]> = {
  backlog: ['harbor', 'draft', 'intake'],
  ready: ['provisioning', 'proposed', 'planning'],
  in_progress: ['underway', 'implementing', 'active'],
  review: ['approaching', 'approaching_port'],
  done: ['arrived', 'accepted', 'complete', 'completed'],
  blocked: ['stranded', 'abandoned'],
};

const SHARED_NAMES = new Map(
  STATUSES.flatMap((status) => [status, ...STATUS_ALIASES[status]].map((name) => [name, status])),
);

export function foldName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
}

/** The status that a name means: the theme's own names first, then the shared ones. */
export function readStatus(name: string, theme?: Pick<Theme, 'statusByName'>): Status | undefined {
  const folded = foldName(name);
  return (theme && Object.hasOwn(theme.statusByName, folded) && theme.statusByName[folded]) || SHARED_NAMES.get(folded);
}

export function requireStatus(name: string, theme: Theme): Status {
  const status = readStatus(name, theme);
  if (status) return status;
  throw unknownChoice('status', name, [...new Set([...Object.values(theme.statusNames), ...STATUSES])]);
}

/** Whether every status is written in the theme's words, as the Python tool wrote them in a project with several boards. */
export function writesThemeNames(config: { multiBoard: boolean }, theme: Theme): boolean {
  return config.multiBoard && theme.hasMappings;
}

/** What the theme calls a status. */
export function statusName(status: Status, theme: Theme): string {
  return theme.statusNames[status] ?? status;
}
