import { createHash } from 'node:crypto';
import { type Board, fieldText, groupBy, type Item, KanbanError, parseDay, sameName } from '@yurtle-kanban/board';
import type { TrackerRecord } from '../record.ts';

interface Identity {
  id: string;
  title: string;
  created: string | null;
}

type KeyOf = (identity: Identity) => string;

const exact: KeyOf = ({ id, title, created }) => JSON.stringify([id, title, created]);
const titled: KeyOf = ({ id, title }) => JSON.stringify([id, title]);
const byId: KeyOf = ({ id }) => id;
const withoutRepository: KeyOf = ({ id }) => id.replace(/^[^#]+#/, '#');

/**
 * Keys for a record and for an item, surest first. A source may use one ID twice, a title may have been edited since,
 * and a GitHub list names its repository only when it was asked for `url`.
 */
const ROUNDS: [ofRecord: KeyOf, ofItem: KeyOf][] = [
  [exact, exact],
  [titled, titled],
  [byId, byId],
  [withoutRepository, byId],
  [byId, withoutRepository],
];

/** The items that came from this source, archived ones too. */
export function importedItems(board: Board, source: string): Item[] {
  const broken = board.unreadable.find((file) =>
    Buffer.from(board.snapshot.read(file.path) ?? []).includes('source_id:'),
  );
  if (broken) {
    throw new KanbanError(
      'unreadable',
      `${broken.path} was imported before but cannot be read, so it could be made twice`,
      {
        hint: 'Mend it first. See: yurtle-kanban validate',
      },
    );
  }
  return board.items
    .concat(board.archived)
    .map((item) => (source === 'github' ? asSynced(item) : item))
    .filter(({ metadata }) => sameName(fieldText(metadata.source), source));
}

/** An item that `github sync` has published or paired is that issue, wherever it came from. */
function asSynced(item: Item): Item {
  const { metadata } = item;
  if (!metadata.github_issue) return item;
  return { ...item, metadata: { ...metadata, source: 'github', source_id: metadata.github_issue } };
}

/** The item that each record became in an earlier import. No item is given to two records. */
export function matchEarlier(records: readonly TrackerRecord[], items: readonly Item[]): Map<TrackerRecord, Item> {
  const matches = new Map<TrackerRecord, Item>();
  const unmatched = new Set(items.toReversed());
  const identities = records.map((record) => ({ record, identity: recordIdentity(record) }));
  for (const [ofRecord, ofItem] of ROUNDS) {
    const candidates = groupBy(unmatched, (item) => ofItem({ ...item, id: sourceIdOfItem(item) }));
    for (const { record, identity } of identities) {
      const item = matches.has(record) ? undefined : candidates.get(ofRecord(identity))?.pop();
      if (!item) continue;
      matches.set(record, item);
      unmatched.delete(item);
    }
  }
  return matches;
}

/** A row without an ID is known by its title, so that it is found again after the sheet was sorted. */
export function sourceIdOf({ id, title }: TrackerRecord): string {
  return id ?? `row-${createHash('sha256').update(title.normalize('NFC')).digest('hex').slice(0, 12)}`;
}

export function sourceIdOfItem({ metadata }: Item): string {
  return fieldText(metadata.source_id) ?? '';
}

function recordIdentity(record: TrackerRecord): Identity {
  return { id: sourceIdOf(record), title: record.title, created: parseDay(record.created) };
}
