const MOST_NAMED = 5;

/** A few names for a message, and how many more there are. */
export function listIds(ids: readonly string[]): string {
  const rest = ids.length - MOST_NAMED;
  return ids.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
