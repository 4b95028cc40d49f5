import type { Board } from '../board.ts';
import { ALLOCATIONS_FILE } from '../config/files.ts';
import type { BoardConfig } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { allocatedId, readAllocations, takenNames } from '../items/allocations.ts';
import { idAfter, idKey, requireId, sameId } from '../items/ids.ts';
import { BUILT_IN_PREFIXES } from '../items/types.ts';
import { stemOf } from '../paths.ts';
import { formatTime } from '../time.ts';
import { type Context, type FileChange, textFile } from './operation.ts';

const KEPT_RECORDS = 100;

export function prefixFor(board: Board, settings: BoardConfig, type: string): string {
  const ownPrefix = ({ theme }: BoardConfig): string | undefined => theme.types[type]?.prefix;
  return (
    ownPrefix(settings) ?? BUILT_IN_PREFIXES.get(type) ?? board.config.boards.map(ownPrefix).find(Boolean) ?? 'TASK'
  );
}

export function nextId({ board, takenElsewhere }: Context, prefix: string): string {
  return idAfter(prefix, takenNames(board).concat(takenElsewhere));
}

/** An ID that the user chose. It may be reserved, but no file may have it. */
export function requireUnusedId(board: Board, given: string): string {
  const id = requireId(given.trim());
  const key = idKey(id);
  const holder = board.source.files.find(({ path, facts }) => idKey(facts.id ?? stemOf(path)) === key);
  if (!holder) return id;
  throw new KanbanError('refused', `The ID ${id} is taken by ${holder.path}`, {
    hint: 'Leave out --id to get the next free one.',
  });
}

/** The allocation file with these IDs added. */
export function recordAllocations({ board, actor, now }: Context, ids: readonly string[]): FileChange[] {
  const records = readAllocations(board.snapshot);
  const added = ids
    .filter((id) => !records.some((record) => sameId(allocatedId(record) ?? '', id)))
    .map((id) => ({
      id,
      prefix: id.replace(/-?\d+$/, ''),
      number: Number(/\d+$/.exec(id)?.[0] ?? 0),
      allocated_at: formatTime(now),
      allocated_by: actor.name,
    }));
  return added.length === 0 ? [] : [textFile(ALLOCATIONS_FILE, JSON.stringify(newest(records.concat(added)), null, 2))];
}

/** Cuts the file to its newest records, but keeps the highest of each prefix, lest that ID be issued again. */
function newest(records: unknown[]): unknown[] {
  const highest = new Map<string, { number: number; record: unknown }>();
  for (const record of records) {
    const id = allocatedId(record) ?? '';
    const [lead, number] = [idKey(id).replace(/\d+$/, ''), Number(/\d+$/.exec(id)?.[0] ?? 0)];
    if (id && number >= (highest.get(lead)?.number ?? 0)) highest.set(lead, { number, record });
  }
  const needed = new Set([...highest.values()].map(({ record }) => record));
  let surplus = records.length - KEPT_RECORDS;
  return records.filter((record) => needed.has(record) || surplus-- <= 0);
}
