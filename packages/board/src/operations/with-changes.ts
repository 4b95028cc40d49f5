import { blobHash } from '@yurtle-kanban/git/hash';
import { Board } from '../board.ts';
import { isScannedPath } from '../config/boards.ts';
import { CONFIG_FILES, CONTROL_FILE } from '../config/files.ts';
import type { Config } from '../config/model.ts';
import { withAdditions } from '../config/plugins.ts';
import type { ScannedFile } from '../items/facts.ts';
import { loadConfig } from '../load/config.ts';
import { readFacts } from '../load/read-facts.ts';
import { inScanOrder, overlay } from '../staging/overlay.ts';
import { Staging } from '../staging/staging.ts';
import type { FileChange } from './operation.ts';

/** The board as it would be after these files changed. Nothing is written, and no new folder is scanned. */
export function withChanges(board: Board, changes: readonly FileChange[]): Board {
  if (changes.length === 0) return board;
  const contents = new Map(changes.map(({ path, content }) => [path, content]));
  const snapshot = overlay(board.snapshot, contents);
  const changesSettings = [...CONFIG_FILES, CONTROL_FILE].some((path) => contents.has(path));
  // Such a board has not listed its items, and need not for this.
  if (!changesSettings && board.contents.lookUp) {
    return new Staging(board).add(changes, scannedAmong(board.config, changes)).board();
  }
  const config = changesSettings
    ? withAdditions(loadConfig({ ...board.source, project: snapshot }), board.config.additions)
    : board.config;

  const unplaced = new Map(scannedAmong(config, changes).map((file) => [file.path, file]));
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
    files: inScanOrder(config, kept, [...unplaced.values()], ({ path }) => path),
  });
}

/** Those of the changed files that a scan finds. */
export function scannedAmong(config: Config, changes: readonly FileChange[]): ScannedFile[] {
  const last = new Map(changes.map(({ path, content }) => [path, content]));
  return [...last].flatMap(([path, content]) =>
    content && isScannedPath(config, path) ? { path, hash: blobHash(content), facts: readFacts(content) } : [],
  );
}
