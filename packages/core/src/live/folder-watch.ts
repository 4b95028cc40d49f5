import { type FSWatcher, watch } from 'node:fs';
import { resolve } from 'node:path';
import { type Board, CONFIG_FILES, folderOf, workPathsOf } from '@yurtle-kanban/board';

/** Watches a board's folders. Node's recursive watch would hold one watcher for each file on Linux. */
export class FolderWatch {
  readonly #onEvent: () => void;
  #watchers: FSWatcher[] = [];

  constructor(onEvent: () => void) {
    this.#onEvent = onEvent;
  }

  /** Starts afresh, since a checkout may have put a new folder in the place of a watched one. */
  follow(board: Board): void {
    const earlier = this.#watchers;
    const files = [...CONFIG_FILES, ...board.source.files.map(({ path }) => path)];
    const typeFolders = board.config.boards.flatMap((settings) => Object.values(settings.typeFolders));
    const folders = new Set([...workPathsOf(board.config), ...typeFolders, ...files.map(folderOf)]);
    this.#watchers = [...folders].flatMap((folder) => this.#watch(resolve(board.root, folder)) ?? []);
    for (const watcher of earlier) watcher.close();
  }

  stop(): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  #watch(folder: string): FSWatcher | undefined {
    try {
      return watch(folder, this.#onEvent).on('error', this.#onEvent);
    } catch (error) {
      // The folder is missing, or the system has no watchers left. The feed's regular look covers both.
      if ((error as NodeJS.ErrnoException).syscall) return undefined;
      throw error;
    }
  }
}
