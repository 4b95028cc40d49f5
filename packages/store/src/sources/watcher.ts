import { type FSWatcher, watch } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Config, workPathsOf } from '@yurtle-kanban/board';
import { exactFileId, isOnLocalDisk } from '@yurtle-kanban/system';
import { ignoringSystemErrors } from '../cache/cache-file.ts';
import { isSystemError } from '../errors.ts';
import type { WorkingTreeScan } from './working-tree.ts';

/** After this the files are looked at again, whatever was heard, and an idle service holds no watches. */
const TRUSTED_MS = 30_000;

/**
 * Lets a long-lived service skip a scan when nothing has changed. Linux queues the news of a write before that write
 * returns, so silence proves it. Elsewhere the news comes late, and every read scans.
 */
export class FolderWatcher {
  readonly #root: string;
  readonly #config: Config;
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #identities: string;
  #isSilent = true;

  /** Start it before a scan, on the folders of the scan before that, so that no change falls between the two. */
  constructor(root: string, config: Config, folders: readonly string[]) {
    this.#root = root;
    this.#config = config;
    this.#identities = this.#identifyWorkPaths();
    const stop = (): void => this.stop();
    setTimeout(stop, TRUSTED_MS).unref();
    try {
      if (!folders.every(isOnLocalDisk)) stop();
      for (const folder of this.#isSilent ? folders : [])
        this.#watchers.set(folder, watch(folder, { persistent: false }, stop).on('error', stop));
    } catch (error) {
      if (!isSystemError(error)) throw error;
      stop();
    }
  }

  /** Gives up unless it watches everything that this scan saw. */
  confirm({ folders, hasLinks }: WorkingTreeScan): void {
    if (hasLinks || !folders.every((folder) => this.#watchers.has(folder))) this.stop();
  }

  async isUnchanged(config: Config): Promise<boolean> {
    // The second turn is sure to follow a poll that began after this call.
    await nextTurn();
    await nextTurn();
    return this.#isSilent && config === this.#config && this.#identifyWorkPaths() === this.#identities;
  }

  stop(): void {
    this.#isSilent = false;
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }

  /** No watch tells of a work path that appears, or of a folder above one that is replaced. */
  #identifyWorkPaths(): string {
    return workPathsOf(this.#config)
      .map((folder) => ignoringSystemErrors(() => exactFileId(resolve(this.#root, folder))))
      .join();
  }
}
