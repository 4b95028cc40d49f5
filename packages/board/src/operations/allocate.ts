import type { Board } from '../board.ts';
import { ALLOCATIONS_FILE, REMOVED_FOLDER } from '../config/files.ts';
import type { BoardConfig } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { allocatedId, readAllocations, takenNames } from '../items/allocations.ts';
import { idAfter, idKey, requireId } from '../items/ids.ts';
import { BUILT_IN_PREFIXES } from '../items/types.ts';
import { nameOf } from '../paths.ts';
import type { Snapshot } from '../snapshot.ts';
import { formatTime } from '../time.ts';
import { type Actor, type Context, type FileChange, textFile } from './operation.ts';

const KEPT_RECORDS = 100;

export function prefixFor(board: Board, settings: BoardConfig, type: string): string {
  const ownPrefix = ({ theme }: BoardConfig): string | undefined => theme.types[type]?.prefix;
  return (
    ownPrefix(settings) ?? BUILT_IN_PREFIXES.get(type) ?? board.config.boards.map(ownPrefix).find(Boolean) ?? 'TASK'
  );
}

export function nextId({ board, takenElsewhere: { reserved, files } }: Context, prefix: string): string {
  const inFiles = files.flatMap(({ path, id = '' }) => [nameOf(path), id]);
  return idAfter(prefix, takenNames(board).concat(reserved, inFiles));
}

/** An ID that the user chose. */
export function requireUnusedId(context: Context, given: string): string {
  const id = requireId(given.trim());
  refuseTakenId(context, id);
  return id;
}

/** A chosen ID may be reserved, but no file that this clone knows of may have it, or have had it. */
export function refuseTakenId({ board, takenElsewhere }: Context, id: string): void {
  const key = idKey(id);
  const holds = (path: string, ownId?: string): boolean =>
    idKey(ownId ?? nameOf(path).replace(/\.(md|ttl)$/i, '')) === key;
  const refusal = (holder: string): KanbanError =>
    new KanbanError('refused', `The ID ${id} is taken by ${holder}`, { hint: 'Choose another ID.' });

  const here = board.source.files.find(({ path, facts }) => holds(path, facts.id));
  if (here) throw refusal(here.path);
  if (removedFiles(board.snapshot).some((path) => holds(path))) throw refusal('an item that was removed');
  const elsewhere = takenElsewhere.files.find((file) => holds(file.path, file.id));
  if (elsewhere) throw refusal(`${elsewhere.path} ${elsewhere.place}`);
}

/** The records of removed items, each named for its ID. */
export function removedFiles(snapshot: Snapshot): string[] {
  return snapshot.list(REMOVED_FOLDER).map((name) => REMOVED_FOLDER + name);
}

/** The allocation file with these IDs added. */
export function recordAllocations({ board, actor, now }: Context, ids: readonly string[]): FileChange[] {
  return allocationFile(board.snapshot, ids, actor, now);
}

/** As `recordAllocations`, for a branch that holds no board. */
export function allocationFile(snapshot: Snapshot, ids: readonly string[], actor: Actor, now: Date): FileChange[] {
  const records = readAllocations(snapshot);
  const recorded = new Set(records.map((record) => idKey(allocatedId(record) ?? '')));
  const added = ids
    .filter((id) => !recorded.has(idKey(id)))
    .map((id) => ({
      id,
      ...splitId(id),
      allocated_at: formatTime(now),
      allocated_by: actor.name,
    }));
  return added.length === 0 ? [] : [textFile(ALLOCATIONS_FILE, JSON.stringify(newest(records.concat(added)), null, 2))];
}

/** `FEAT` and 7 for `FEAT-007`; `H130.` and 2 for `H130.2`. */
export function splitId(id: string): { prefix: string; number: number } {
  return { prefix: id.replace(/-?\d+$/, ''), number: Number(/\d+$/.exec(id)?.[0] ?? 0) };
}

/** Cuts the file to its newest records, but keeps the highest of each prefix, lest that ID be issued again. */
function newest(records: unknown[]): unknown[] {
  const highest = new Map<string, { number: number; record: unknown }>();
  for (const record of records) {
    const id = allocatedId(record) ?? '';
    const [lead, number] = [idKey(id).replace(/\d+$/, ''), splitId(id).number];
    if (id && number >= (highest.get(lead)?.number ?? 0)) highest.set(lead, { number, record });
  }
  const needed = new Set([...highest.values()].map(({ record }) => record));
  let surplus = records.length - KEPT_RECORDS;
  return records.filter((record) => needed.has(record) || surplus-- <= 0);
}
