import { changedSide, mapSides, mergeLines, type Sides } from '@yurtle-kanban/yurtle/merge';
import { type MergedFile, mergeFile } from './merge-file.ts';

const MARKER_SIZE = 7;

/** Merges an item by field, and any other text by line. In a conflict over what is no text, `ours` stays as it is. */
export function mergeAnyFile(path: string, sides: Sides<Uint8Array>): MergedFile {
  const texts = mapSides(sides, (bytes) => Buffer.from(bytes).toString('latin1'));
  const side = changedSide(texts);
  if (side) return { content: sides[side], conflicts: [] };
  const byField = /\.(md|json)$/i.test(path) ? mergeFile(path, sides, MARKER_SIZE) : undefined;
  if (byField) return byField;
  if (Object.values(texts).some((text) => text.includes('\0'))) return { content: sides.ours, conflicts: ['the file'] };
  const { text, conflicts } = mergeLines(texts, { name: 'the same lines', markerSize: MARKER_SIZE });
  return { content: Buffer.from(text, 'latin1'), conflicts };
}
