/**
 * An item or an issue, as flat text values: `title`, `body`, `state`, `milestone`, `parent`, and one key for each
 * member of a set, such as `labels:bug` or `comments:812`. An empty value is left out, and so an open `state` is too.
 */
export type Facts = Map<string, string>;

export const FIELDS = [
  'title',
  'body',
  'state',
  'milestone',
  'parent',
  'labels',
  'assignees',
  'blockers',
  'comments',
] as const;

export type FieldName = (typeof FIELDS)[number];

/** Each key's value when it was last synced. A pair says that one side would not hold what the other has. */
export type Baseline = Record<string, string | [board: string, github: string]>;

export function fieldOf(key: string): FieldName {
  return key.split(':', 1)[0] as FieldName;
}

export function memberOf(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}

export function factsOf(
  single: Partial<Record<FieldName, string | null | undefined>>,
  sets: Partial<Record<FieldName, readonly string[]>>,
): Facts {
  const members = Object.entries(sets).flatMap(([field, names]) =>
    names.map((name) => [`${field}:${name.toLowerCase()}`, name]),
  );
  return new Map([...Object.entries(single), ...members].filter((entry): entry is [string, string] => !!entry[1]));
}

/** GitHub ignores the case of names. */
export function isSame(key: string, a: string, b: string): boolean {
  return a === b || (/^(?:labels|assignees|milestone)/.test(key) && a.toLowerCase() === b.toLowerCase());
}

export function remember(baseline: Baseline, key: string, board: string, github: string): void {
  if (!isSame(key, board, github)) baseline[key] = [board, github];
  else if (github === '') delete baseline[key];
  else baseline[key] = github;
}

export function recall(baseline: Baseline, key: string): [board: string, github: string] {
  const value = baseline[key] ?? '';
  return typeof value === 'string' ? [value, value] : value;
}
