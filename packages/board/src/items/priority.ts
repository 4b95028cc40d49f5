import { unknownChoice } from '../suggest.ts';

export const PRIORITIES = ['critical', 'high', 'medium', 'low'] as const;

export type Priority = (typeof PRIORITIES)[number];

/** What a new item gets, and what an item without a priority counts as. */
export const DEFAULT_PRIORITY: Priority = 'medium';

const SCORES = new Map([
  ['critical', 100],
  ['high', 75],
  ['low', 25],
  ['backlog', 10],
]);

/** Files may hold any priority. A missing or unknown one weighs as much as medium. */
export function priorityScore(priority: string | null): number {
  return SCORES.get(priority?.toLowerCase() ?? '') ?? 50;
}

export function requirePriority(name: string): Priority {
  const priority = PRIORITIES.find((known) => known === name.trim().toLowerCase());
  if (priority) return priority;
  throw unknownChoice('priority', name, PRIORITIES);
}
