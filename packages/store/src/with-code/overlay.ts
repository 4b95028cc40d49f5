import { homedir } from 'node:os';
import { join } from 'node:path';
import {
  type Board,
  type Config,
  isScannedPath,
  type ScannedFile,
  type Snapshot,
  scanOrder,
  workPathsOf,
} from '@yurtle-kanban/board';
import { GitError, type Repository } from '@yurtle-kanban/git/locate';
import { lastFetched, readRef } from '@yurtle-kanban/git/read';
import { readCachedJson } from '../cache/cache-file.ts';
import { ConfigCache } from '../cache/config-cache.ts';
import type { StoreContext } from '../context.ts';
import type { FileEntry } from '../sources/source.ts';
import { ledgerVersion } from './ledger.ts';
import { type Layer, OverlaySnapshot } from './overlay-snapshot.ts';
import { isShared } from './settings.ts';

/** Shows the checkout with what it lacks of the remote's board. While nothing changes, that starts no git process. */
export class Overlay {
  readonly #store: StoreContext;
  readonly #repository: Repository;
  readonly #file: string;
  readonly #configs: ConfigCache;
  #layer: Layer | undefined;
  #last: { disk: Board; layer: Layer; board: Board } | undefined;

  constructor(store: StoreContext, repository: Repository) {
    this.#store = store;
    this.#repository = repository;
    this.#file = join(store.project.cacheFolder, 'overlay');
    this.#configs = new ConfigCache(`${this.#file}.config`);
  }

  /** The remote's commit as it was last fetched, unless that is the one checked out. */
  tipApart({ sync }: Config): string | undefined {
    const tip = lastFetched(this.#repository, sync)?.tip;
    return tip === readRef(this.#repository, 'HEAD') ? undefined : tip;
  }

  /** It is the same object as last time if nothing has changed, and `disk` itself if that lacks nothing. */
  async over(disk: Board): Promise<Board> {
    try {
      return await this.#over(disk);
    } catch (error) {
      // A partial clone that is offline lacks the remote's files.
      if (!(error instanceof GitError)) throw error;
      this.#store.warn(`Only this checkout is shown, since the remote's board cannot be read: ${error.message}`);
      return disk;
    }
  }

  async #over(disk: Board): Promise<Board> {
    const tip = this.tipApart(disk.config);
    if (!tip) return disk;
    const head = readRef(this.#repository, 'HEAD');
    const key = JSON.stringify([
      head,
      tip,
      ledgerVersion(this.#store.project),
      isShared(disk.config),
      workPathsOf(disk.config),
    ]);
    const make = async (): Promise<Layer> =>
      (await import('./layer.ts')).makeLayer(this.#store, disk, tip, key, this.#file);

    const known = this.#layer ?? readCachedJson<Layer>(this.#file);
    const last = this.#last;
    const holds =
      known?.key === key &&
      settingsHold(known, disk) &&
      ((last?.disk === disk && last.layer === known) || itemsHold(known, disk));
    const layer = holds ? known : await make();
    this.#layer = layer;
    if (last?.disk === disk && last.layer === layer) return last.board;
    const board = layer.files.length + layer.conflicts.length === 0 ? disk : await this.#build(disk, layer);
    this.#last = { disk, layer, board };
    return board;
  }

  async #build(disk: Board, layer: Layer): Promise<Board> {
    const snapshot = new OverlaySnapshot(disk.snapshot, layer, this.#repository, this.#file);
    const loaded = Object.keys(layer.settings).length > 0 ? await this.#configOf(snapshot, disk) : disk.config;
    const config =
      layer.conflicts.length > 0 ? { ...loaded, warnings: [...loaded.warnings, ...layer.conflicts] } : loaded;
    return this.#store.loader.load({ snapshot, scan: () => entriesOf(disk.source.files, layer, config) }, config);
  }

  /** Where the board lives is for the checkout to say, and so are hooks, which the user trusts by the checkout's file. */
  async #configOf(project: Snapshot, { source, config }: Board): Promise<Config> {
    const merged = await this.#configs.load({ project, themes: source.themes, root: source.root, home: homedir() });
    const own = { ...merged, sync: config.sync, hooks: config.hooks };
    return (own.plugins.length > 0 && (await this.#store.collaborators.withPlugins?.(own))) || own;
  }
}

function itemsHold({ items }: Layer, { source }: Board): boolean {
  const watched = new Map(items);
  if (watched.size === 0) return true;
  let present = 0;
  for (const { path, hash } of source.files) {
    const seen = watched.get(path);
    if (seen !== undefined && seen !== hash) return false;
    if (seen) present++;
  }
  return present === items.filter(([, hash]) => hash).length;
}

function settingsHold({ localSettings }: Layer, { snapshot }: Board): boolean {
  return localSettings.every(([path, seen]) => {
    const bytes = snapshot.read(path);
    return (bytes ? Buffer.from(bytes).toString('base64') : null) === seen;
  });
}

function entriesOf(onDisk: readonly ScannedFile[], layer: Layer, config: Config): FileEntry[] {
  const unplaced = new Map(layer.files.filter(([path]) => isScannedPath(config, path)));
  const entries: FileEntry[] = [];
  for (const file of onDisk) {
    const { path } = file;
    const hash = unplaced.get(path);
    if (hash !== '') entries.push(hash === undefined ? file : { path, hash });
    if (hash !== undefined) unplaced.delete(path);
  }
  const added = [...unplaced].flatMap(([path, hash]) => (hash ? { path, hash } : []));
  if (added.length === 0) return entries;
  const keyOf = scanOrder(config);
  return [...entries, ...added]
    .map((entry) => ({ entry, key: keyOf(entry.path) }))
    .sort(({ key: a }, { key: b }) => a[0] - b[0] || (a[1] < b[1] ? -1 : 1))
    .map(({ entry }) => entry);
}
