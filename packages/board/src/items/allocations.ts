import type { Board } from '../board.ts';
import { ALLOCATIONS_FILE, REMOVED_FOLDER } from '../config/files.ts';
import { KanbanError } from '../errors.ts';
import { stemOf } from '../paths.ts';
import type { Snapshot } from '../snapshot.ts';

/** The records of the allocation file, as written. A file that is not a JSON list is refused, never reset. */
export function readAllocations(snapshot: Snapshot): unknown[] {
  const text = new TextDecoder().decode(snapshot.read(ALLOCATIONS_FILE));
  if (text.trim() === '') return [];
  const hint = 'It holds reserved IDs. Mend it, or restore it from git.';
  let records: unknown;
  try {
    records = JSON.parse(text);
  } catch (cause) {
    throw new KanbanError('invalid_config', `${ALLOCATIONS_FILE} is not valid JSON`, { hint, cause });
  }
  if (Array.isArray(records)) return records;
  throw new KanbanError('invalid_config', `${ALLOCATIONS_FILE} should be a JSON list`, { hint });
}

export function allocatedId(record: unknown): string | undefined {
  const id = (record as { id?: unknown } | null)?.id;
  return typeof id === 'string' ? id : undefined;
}

export function reservedIds(snapshot: Snapshot): string[] {
  return readAllocations(snapshot).flatMap((record) => allocatedId(record) ?? []);
}

/** Every name that keeps an ID taken: reserved IDs, removed items, and all files, ignored and unreadable too. */
export function takenNames(board: Board): string[] {
  const names = reservedIds(board.snapshot).concat(board.snapshot.list(REMOVED_FOLDER));
  for (const { path, facts } of board.source.files) {
    names.push(stemOf(path));
    if (facts.id) names.push(facts.id);
  }
  return names;
}
