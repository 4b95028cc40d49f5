import { homedir } from 'node:os';
import { join } from 'node:path';
import {
  Board,
  type BoardSource,
  type Config,
  type ScannedFile,
  type Snapshot,
  unreadableFacts,
} from '@yurtle-kanban/board';
import { knownAgents } from '@yurtle-kanban/roster/known';
import { ConfigCache } from '../cache/config-cache.ts';
import { FileIndex } from '../cache/file-index.ts';
import { Listings } from '../cache/listings.ts';
import { describeSystemError, isSystemError } from '../errors.ts';
import { type Project, themesFolder } from '../project.ts';
import { folderSnapshot } from './folder.ts';
import type { FileEntry, Source } from './source.ts';
import type { FolderWatcher } from './watcher.ts';
import { WorkingTreeScan } from './working-tree.ts';

/** A command scans once or twice. A service that scans more is long-lived, and worth a watcher. */
const SCANS_BEFORE_WATCHING = 2;

/** Builds a Board from a source. Each content is parsed once, whichever path, branch or commit it turns up in. */
export class BoardLoader {
  readonly #project: Project;
  readonly #disk: Snapshot;
  readonly #themes = folderSnapshot(themesFolder());
  readonly #configs: ConfigCache;
  readonly #listings: Listings;
  readonly #withPlugins: ((config: Config) => Promise<Config>) | undefined;
  #openIndex: FileIndex | undefined;
  #scans = 0;
  #last: { board: Board; folders: string[]; watcher: FolderWatcher | undefined } | undefined;

  constructor(project: Project, withPlugins?: (config: Config) => Promise<Config>) {
    this.#withPlugins = withPlugins;
    this.#project = project;
    this.#disk = folderSnapshot(project.root);
    this.#configs = new ConfigCache(join(project.cacheFolder, 'config'));
    this.#listings = new Listings(join(project.cacheFolder, 'listings'));
  }

  /** The files on disk as they are now. It is the same object as last time if no item and no setting has changed. */
  async workingTree(): Promise<Board> {
    const { root } = this.#project;
    const config = await this.config();
    const last = this.#last;
    if (last?.watcher && (await last.watcher.isUnchanged(config))) return last.board;
    last?.watcher?.stop();

    const isLongLived = last && ++this.#scans >= SCANS_BEFORE_WATCHING;
    const watcher = isLongLived
      ? new (await import('./watcher.ts')).FolderWatcher(root, config, last.folders)
      : undefined;
    const scan = new WorkingTreeScan(root, config, this.#index, this.#listings);
    watcher?.confirm(scan);
    const files = await this.#parse(scan.entries, this.#disk);
    this.#index.save(files, []);
    const isSame = last?.board.config === config && isSameScan(last.board.source.files, files);
    this.#last = {
      board: isSame ? last.board : this.#board(config, files, this.#disk),
      folders: scan.folders,
      watcher,
    };
    return this.#last.board;
  }

  /** Any other source, read with its own config unless one is given. */
  async load(source: Source, given?: Config): Promise<Board> {
    const config = given ?? (await this.config(source.snapshot));
    const files = await this.#parse(await source.scan(config), source.snapshot);
    this.#index.save(this.#last?.board.source.files, files);
    return this.#board(config, files, source.snapshot);
  }

  /** The config alone, which is much quicker than the board. By default that of the working tree. */
  async config(snapshot: Snapshot = this.#disk): Promise<Config> {
    const { root } = this.#project;
    const own = await this.#configs.load({ project: snapshot, themes: this.#themes, root, home: homedir() });
    return own.plugins.length > 0 && this.#withPlugins ? this.#withPlugins(own) : own;
  }

  get #index(): FileIndex {
    this.#openIndex ??= new FileIndex(join(this.#project.cacheFolder, 'files'));
    return this.#openIndex;
  }

  /** All that a board is made of, but its files. */
  frameOf(config: Config, snapshot: Snapshot): Omit<BoardSource, 'files'> {
    const { root, stateFolder } = this.#project;
    return { root, home: homedir(), config, snapshot, themes: this.#themes, agents: knownAgents(stateFolder) };
  }

  #board(config: Config, files: ScannedFile[], snapshot: Snapshot): Board {
    return new Board({ ...this.frameOf(config, snapshot), files });
  }

  async #parse(entries: FileEntry[], snapshot: Snapshot): Promise<ScannedFile[]> {
    const index = this.#index;
    const unknown: FileEntry[] = [];
    for (const entry of entries) {
      if (entry.facts) continue;
      entry.facts = entry.hash ? index.factsOf(entry.hash) : undefined;
      if (!entry.facts) unknown.push(entry);
    }
    if (unknown.length === 0) return entries as ScannedFile[];

    const { blobHash } = await import('@yurtle-kanban/git/hash');
    let parser: typeof import('@yurtle-kanban/board/load') | undefined;
    snapshot.prefetch?.(unknown.map(({ path }) => path));
    for (const entry of unknown) {
      const bytes = readEntry(entry, snapshot);
      entry.hash = bytes ? blobHash(bytes) : '';
      entry.facts = entry.fault ? unreadableFacts(entry.fault) : index.factsOf(entry.hash);
      if (bytes && !entry.facts) {
        parser ??= await import('@yurtle-kanban/board/load');
        entry.facts = parser.readFacts(bytes);
        index.addFacts(entry.hash, entry.facts);
      }
      if (bytes && entry.stamp) index.addStamp(entry.path, entry.hash, entry.stamp);
    }
    return entries.filter((entry): entry is ScannedFile => entry.facts !== undefined);
  }
}

/** Undefined for a file that is gone, and for one that cannot be read, whose entry then says why. */
function readEntry(entry: FileEntry, snapshot: Snapshot): Uint8Array | undefined {
  try {
    return entry.fault ? undefined : snapshot.read(entry.path);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    if (error.code !== 'ENOENT') entry.fault = describeSystemError(error);
    return undefined;
  }
}

function isSameScan(a: readonly ScannedFile[], b: readonly ScannedFile[]): boolean {
  return (
    a.length === b.length && a.every(({ path, hash }, index) => hash === b[index]?.hash && path === b[index]?.path)
  );
}
