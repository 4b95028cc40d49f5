import { blobHash } from '@yurtle-kanban/git/hash';
import { Board } from '../board.ts';
import { isScannedPath, scanOrder } from '../config/boards.ts';
import { CONFIG_FILES, CONTROL_FILE } from '../config/files.ts';
import { withAdditions } from '../config/plugins.ts';
import type { ScannedFile } from '../items/facts.ts';
import { compareKeys } from '../items/order.ts';
import { loadConfig } from '../load/config.ts';
import { readFacts } from '../load/read-facts.ts';
import type { Snapshot } from '../snapshot.ts';
import type { FileChange } from './operation.ts';

/** A board in a batch, which has a quicker way. */
type Layered = Board & { layered(changes: readonly FileChange[]): Board };

/** The board as it would be after these files changed. Nothing is written, and no new folder is scanned. */
export function withChanges(board: Board, changes: readonly FileChange[]): Board {
  if (changes.length === 0) return board;
  const contents = new Map(changes.map(({ path, content }) => [path, content]));
  const snapshot = overlay(board.snapshot, contents);
  const changesSettings = [...CONFIG_FILES, CONTROL_FILE].some((path) => contents.has(path));
  if (!changesSettings && 'layered' in board) return (board as Layered).layered(changes);
  const config = changesSettings
    ? withAdditions(loadConfig({ ...board.source, project: snapshot }), board.config.additions)
    : board.config;

  const unplaced = new Map<string, ScannedFile>();
  for (const [path, content] of contents) {
    if (content && isScannedPath(config, path))
      unplaced.set(path, { path, hash: blobHash(content), facts: readFacts(content) });
  }
  const kept: ScannedFile[] = [];
  for (const file of board.source.files) {
    const current = contents.has(file.path) ? unplaced.get(file.path) : file;
    if (current) kept.push(current);
    unplaced.delete(file.path);
  }
  return new Board({
    ...board.source,
    config,
    snapshot,
    files: inScanOrder(kept, [...unplaced.values()], scanOrder(config)),
  });
}

export function overlay(below: Snapshot, contents: Map<string, Uint8Array | null>): Snapshot {
  return {
    read: (path) => (contents.has(path) ? (contents.get(path) ?? undefined) : below.read(path)),
    prefetch: (paths) => below.prefetch?.(paths.filter((path) => !contents.has(path))),
    list(folder) {
      const names = new Set(below.list(folder));
      for (const [path, content] of contents) {
        const name = path.startsWith(folder) && path.slice(folder.length).replace(/\/.*/s, '/');
        if (name && content) names.add(name);
        else if (name && !name.endsWith('/')) names.delete(name);
      }
      return [...names].sort();
    },
  };
}

/** Merges a few new files into many sorted ones, by binary search. */
export function inScanOrder<Each extends { path: string }>(
  sorted: Each[],
  added: Each[],
  keyOf: ReturnType<typeof scanOrder>,
): Each[] {
  const compare = (a: Each, b: Each): number => compareKeys(keyOf(a.path), keyOf(b.path));
  const parts: Each[][] = [];
  let start = 0;
  for (const file of added.sort(compare)) {
    let [low, high] = [start, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(sorted[middle] as Each, file) < 0) low = middle + 1;
      else high = middle;
    }
    parts.push(sorted.slice(start, low), [file]);
    start = low;
  }
  return parts.flat().concat(sorted.slice(start));
}
