import { decode, type Encoding, encode, parseDocument, YurtleError } from '@yurtle-kanban/yurtle';
import { changedSide, mapSides, mergeDocuments, type Sides, uniteInOrder } from '@yurtle-kanban/yurtle/merge';
import { ALLOCATIONS_FILE } from '../config/files.ts';
import { nameOf } from '../paths.ts';
import { parseTime } from '../time.ts';
import { type Side, settledByMoves } from './moves.ts';

export interface MergedFile {
  content: Uint8Array;
  /** The fields and parts that have conflict markers. */
  conflicts: string[];
}

/**
 * Merges an item or the allocation file. Any other file, and one that cannot be read, is left to git.
 * `movedLast` is for a caller who knows that one side's moves were meant to replace the other's.
 */
export function mergeFile(
  path: string,
  sides: Sides<Uint8Array>,
  markerSize: number,
  movedLast?: Side,
): MergedFile | undefined {
  try {
    const decoded = mapSides(sides, (bytes) => decode(bytes));
    const texts = mapSides(decoded, ({ text }) => text);
    if (nameOf(path) === nameOf(ALLOCATIONS_FILE)) return mergeAllocations(texts);
    if (parseDocument(texts.ours, path).dialect !== 'yaml') return undefined;
    const { text, conflicts } = mergeDocuments(texts, { markerSize, settled: settledByMoves(texts, movedLast) });
    return { content: encode(text, mergedEncoding(mapSides(decoded, ({ encoding }) => encoding))), conflicts };
  } catch (error) {
    if (error instanceof YurtleError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** A record that one side dropped was cut as old, and that side kept a higher one of its prefix. */
function mergeAllocations(texts: Sides<string>): MergedFile | undefined {
  const lists = mapSides(texts, (text): unknown => (text.trim() === '' ? [] : JSON.parse(text)));
  if (!Object.values(lists).every(Array.isArray)) return undefined;
  const records = mapSides(lists as Sides<unknown[]>, (list) => list.map((record) => JSON.stringify(record)));
  const united = uniteInOrder(records, (record) => parseTime(/"allocated_at":"([^"]*)"/.exec(record)?.[1]) ?? 0);
  const merged = united.map((record): unknown => JSON.parse(record));
  return { content: encode(JSON.stringify(merged, null, 2), 'utf-8'), conflicts: [] };
}

/** The one that a side changed to, except that Windows-1252 might not hold the text of a side that is Unicode. */
function mergedEncoding(encodings: Sides<Encoding>): Encoding {
  const encoding = encodings[changedSide(encodings) ?? 'ours'];
  return encoding === 'windows-1252' && encodings.ours !== encodings.theirs ? 'utf-8' : encoding;
}
