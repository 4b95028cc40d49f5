import { mapSides, type Sides } from './sides.ts';

/**
 * Merges two lists: what either side added is there once, what either removed is gone, and each side's order holds.
 * Where that leaves a choice, the entry with the earlier time comes first, or ours if entries have no times.
 */
export function uniteInOrder(sides: Sides<string[]>, timeOf?: (entry: string) => number): string[] {
  const keys = mapSides(sides, numbered);
  const has = mapSides(keys, (list) => new Set(list));
  const isShared = (key: string): boolean => has.ours.has(key) && has.theirs.has(key);
  // Reversed, so that the next entry is the last.
  const { ours, theirs } = mapSides(keys, (list) =>
    list.filter((key) => isShared(key) || !has.base.has(key)).reverse(),
  );
  const isEarlier = (a: string, b: string): boolean => {
    if (!timeOf) return true;
    const difference = timeOf(entryOf(a)) - timeOf(entryOf(b));
    return difference ? difference < 0 : a < b;
  };

  const united = new Set<string>();
  for (;;) {
    const [our, their] = [ours, theirs].map((list) => nextUnused(list, united));
    const takesOurs =
      our !== undefined && (their === undefined || isShared(their) || (!isShared(our) && isEarlier(our, their)));
    const next = takesOurs ? our : their;
    if (next === undefined) return [...united].map(entryOf);
    united.add(next);
  }
}

/** Tells repeats of one entry apart. */
function numbered(entries: string[]): string[] {
  const counts = new Map<string, number>();
  return entries.map((entry) => {
    const count = (counts.get(entry) ?? 0) + 1;
    counts.set(entry, count);
    return `${count} ${entry}`;
  });
}

function entryOf(key: string): string {
  return key.slice(key.indexOf(' ') + 1);
}

function nextUnused(list: string[], used: Set<string>): string | undefined {
  while (list.length > 0 && used.has(list.at(-1) ?? '')) list.pop();
  return list.at(-1);
}
