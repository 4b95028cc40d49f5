import { KanbanError } from '../errors.ts';

/** The number that a comment or a criterion has now, if `was` is what it said. Others may have come before it since. */
export function currentNumber(texts: readonly string[], number: number, was: string | undefined, name: string): number {
  if (was === undefined || texts[number - 1] === was) return number;
  const index = texts.indexOf(was);
  if (index >= 0 && index === texts.lastIndexOf(was)) return index + 1;
  throw new KanbanError('conflict', `${name} has changed since it was read`, { hint: `It said: ${was}` });
}

/** An empty one can only go by its number. */
export function pinned(given: object, was: string): object | undefined {
  return was.trim() ? { ...given, was } : undefined;
}
