/** A work item as another tracker holds it. Its words and references are still that tracker's. */
export interface TrackerRecord {
  /** Where a person finds it in the source: a file, `line 4` or `#12`. */
  place: string;
  id?: string | undefined;
  title: string;
  /** Markdown, with criteria as checkboxes. */
  body?: string | undefined;
  type?: string | undefined;
  status?: string | undefined;
  /** A finer place than `status`, which counts where the board has a column of that name. */
  column?: string | undefined;
  /** Ticked off, whatever its status says. */
  finished?: boolean | undefined;
  /** Its place in the source's order; 1 is first. */
  rank?: number | undefined;
  /** A coarser status, for when `status` is a word that only this tracker knows. */
  statusCategory?: string | undefined;
  resolution?: string | undefined;
  priority?: string | undefined;
  /** Put away in the source. Its ID may have been given out again. */
  archived?: boolean | undefined;
  assignees?: string[] | undefined;
  tags?: string[] | undefined;
  /** ISO 8601, like the other times: a date, or a time with or without an offset. */
  created?: string | undefined;
  updated?: string | undefined;
  closed?: string | undefined;
  /** Texts that stood where a date should. They are also in `extra`. */
  unreadDates?: string[] | undefined;
  comments?: TrackerComment[] | undefined;
  links?: Link[] | undefined;
  /** All other fields, as JSON values. One that is named like a field of the board, such as `due`, fills it. */
  extra?: Record<string, unknown> | undefined;
}

export interface TrackerComment {
  author?: string | undefined;
  at?: string | undefined;
  text: string;
}

export interface Link {
  kind: LinkKind;
  /** The `id` of another record. */
  target: string;
}

export type LinkKind = 'parent' | 'child' | 'depends_on' | 'blocks' | 'related' | 'superseded_by';

export interface SkippedRecord {
  place: string;
  reason: string;
}

/** Everything that was found in one source. */
export interface Tracker {
  records: TrackerRecord[];
  skipped: SkippedRecord[];
  /** The source's statuses from first to last, where it lists them. */
  statuses?: string[] | undefined;
  /** What had to be assumed to read it. */
  warnings: string[];
}

export function collect(results: readonly (TrackerRecord | SkippedRecord)[]): Tracker {
  return {
    records: results.filter((result) => 'title' in result),
    skipped: results.filter((result) => 'reason' in result),
    warnings: [],
  };
}

export function linksTo(kind: LinkKind, targets: readonly string[]): Link[] {
  return targets.map((target) => ({ kind, target }));
}

/** Equal for `In Progress`, `in_progress` and `IN-PROGRESS`, and with or without accents. */
export function wordKey(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Looks a word up in a table that lists, with commas, the words for each meaning. */
export function glossary<Meaning extends string>(
  table: Record<Meaning, string>,
): (word: string | undefined) => Meaning | undefined {
  const meanings = new Map(
    Object.entries<string>(table).flatMap(([meaning, words]) =>
      [meaning, ...words.split(',')].filter(Boolean).map((word) => [wordKey(word), meaning as Meaning]),
    ),
  );
  return (word) => meanings.get(wordKey(word ?? ''));
}
