import { decode, encode } from '@yurtle-kanban/yurtle';
import type { Sides } from '@yurtle-kanban/yurtle/merge';
import { mergeAnyFile } from './merge-any-file.ts';
import { type MergedFile, mergeFile } from './merge-file.ts';
import type { Side } from './moves.ts';

/** Longer than the markers that a text about conflicts would quote. */
const SIZE = 61;
const MARKED = new RegExp(`^<{${SIZE}} ours\\r?\\n?([^]*?)^={${SIZE}}\\r?\\n?([^]*?)^>{${SIZE}} theirs\\r?\\n?`, 'gm');

/** A merge that can always be read: where the sides conflict it has the newer one's text, and no markers. */
export function mergePreferring(path: string, sides: Sides<Uint8Array>, newer: Side): MergedFile {
  const movedLast = newer === 'theirs' ? newer : undefined;
  const byField = path.endsWith('.md') ? mergeFile(path, sides, SIZE, movedLast) : undefined;
  const { content, conflicts } = byField ?? mergeAnyFile(path, sides);
  if (conflicts.length === 0) return { content, conflicts };
  if (!byField) return { content: sides[newer], conflicts };
  const { text, encoding } = decode(content);
  return { content: encode(text.replace(MARKED, newer === 'ours' ? '$1' : '$2'), encoding), conflicts };
}
