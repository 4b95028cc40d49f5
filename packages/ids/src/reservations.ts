import { IdError } from './errors.ts';
import { ALLOCATIONS_FILE, type Files } from './files.ts';
import { idKey, splitId } from './id.ts';

const KEPT_RECORDS = 100;

/** Who reserves, and when, as the file spells it. */
export interface Reserver {
  by: string;
  at: string;
}

/** The records of the allocation file, as written. A file that is not a JSON list is refused, never reset. */
export function readAllocations(files: Files): unknown[] {
  const text = new TextDecoder().decode(files.read(ALLOCATIONS_FILE));
  if (text.trim() === '') return [];
  const hint = 'It holds reserved IDs. Mend it, or restore it from git.';
  let records: unknown;
  try {
    records = JSON.parse(text);
  } catch (cause) {
    throw new IdError('invalid_config', `${ALLOCATIONS_FILE} is not valid JSON`, { hint, cause });
  }
  if (Array.isArray(records)) return records;
  throw new IdError('invalid_config', `${ALLOCATIONS_FILE} should be a JSON list`, { hint });
}

function allocatedId(record: unknown): string | undefined {
  const id = (record as { id?: unknown } | null)?.id;
  return typeof id === 'string' ? id : undefined;
}

export function reservedIds(files: Files): string[] {
  return readAllocations(files).flatMap((record) => allocatedId(record) ?? []);
}

/** The text of the allocation file with these IDs added. Undefined if it has them all. */
export function withReservations(files: Files, ids: readonly string[], { by, at }: Reserver): string | undefined {
  const records = readAllocations(files);
  const recorded = new Set(records.map((record) => idKey(allocatedId(record) ?? '')));
  const added = ids
    .filter((id) => !recorded.has(idKey(id)))
    .map((id) => ({ id, ...splitId(id), allocated_at: at, allocated_by: by }));
  if (added.length === 0) return undefined;
  requireUtf8(files.read(ALLOCATIONS_FILE));
  return JSON.stringify(newest(records.concat(added)), null, 2);
}

/** Other bytes can be read past, but writing the file again would destroy them. */
function requireUtf8(bytes: Uint8Array | undefined): void {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new IdError('invalid_config', `${ALLOCATIONS_FILE} is not UTF-8`, { hint: 'Save it as UTF-8.', cause });
  }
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
