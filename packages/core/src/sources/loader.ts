import { homedir } from 'node:os';
import { join } from 'node:path';
import {
  Board,
  type Config,
  type FileFacts,
  type ScannedFile,
  type Snapshot,
  unreadableFacts,
} from '@yurtle-kanban/board';
import { ConfigCache } from '../cache/config-cache.ts';
import { Table } from '../cache/table.ts';
import { describeSystemError, isSystemError } from '../errors.ts';
import { type Project, themesFolder } from '../project.ts';
import { folderSnapshot } from './folder.ts';
import type { FileEntry, Source } from './source.ts';
import { WorkingTree } from './working-tree.ts';

/** Builds a Board from a source. Each content is parsed once, whichever path, branch or commit it turns up in. */
export class BoardLoader {
  readonly #project: Project;
  readonly #themes = folderSnapshot(themesFolder());
  readonly #configs: ConfigCache;
  #facts: Table<FileFacts> | undefined;
  #workingTree: WorkingTree | undefined;
  #current: Board | undefined;

  constructor(project: Project) {
    this.#project = project;
    this.#configs = new ConfigCache(join(project.cacheFolder, 'config'));
  }

  /** The files on disk as they are now. It is the same object as last time if no item and no setting has changed. */
  async workingTree(): Promise<Board> {
    this.#workingTree ??= new WorkingTree(this.#project);
    const tree = this.#workingTree;
    const config = await this.config(tree.snapshot);
    const entries = tree.scan(config);
    const files = await this.#parse(entries, tree.snapshot);
    tree.remember(entries);
    if (this.#current?.config !== config || !isSameScan(this.#current.source.files, files)) {
      this.#current = this.#board(config, files, tree.snapshot);
    }
    return this.#current;
  }

  /** Any other source, read with its own config unless one is given. */
  async load(source: Source, given?: Config): Promise<Board> {
    const config = given ?? (await this.config(source.snapshot));
    return this.#board(config, await this.#parse(await source.scan(config), source.snapshot), source.snapshot);
  }

  /** The config alone, which is much quicker than the board. By default that of the working tree. */
  config(snapshot: Snapshot = folderSnapshot(this.#project.root)): Promise<Config> {
    return this.#configs.load({ project: snapshot, themes: this.#themes, root: this.#project.root, home: homedir() });
  }

  #board(config: Config, files: ScannedFile[], snapshot: Snapshot): Board {
    return new Board({ root: this.#project.root, home: homedir(), config, files, snapshot, themes: this.#themes });
  }

  async #parse(entries: FileEntry[], snapshot: Snapshot): Promise<ScannedFile[]> {
    this.#facts ??= new Table(join(this.#project.cacheFolder, 'facts'));
    const table = this.#facts;
    const known = ({ path, hash }: FileEntry): ScannedFile | undefined => {
      const facts = hash && table.get(hash);
      return facts ? { path, hash, facts } : undefined;
    };
    const files = entries.map(known);
    if (!files.includes(undefined)) return files as ScannedFile[];

    const { blobHash } = await import('@yurtle-kanban/git/hash');
    let parser: typeof import('@yurtle-kanban/board/load') | undefined;
    snapshot.prefetch?.(entries.filter((_, index) => !files[index]).map(({ path }) => path));
    for (const [index, entry] of entries.entries()) {
      if (files[index]) continue;
      const bytes = readEntry(entry, snapshot);
      entry.hash = bytes && blobHash(bytes);
      if (entry.fault) files[index] = unreadableFile(entry.path, entry.fault);
      if (!bytes || !entry.hash) continue;
      if (!table.get(entry.hash)) {
        parser ??= await import('@yurtle-kanban/board/load');
        table.set(entry.hash, parser.readFacts(bytes));
      }
      files[index] = known(entry);
    }
    const scanned = files.filter((file) => file !== undefined);
    table.save(() => scanned.concat(this.#current?.source.files ?? []).map(({ hash }) => hash));
    return scanned;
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

function unreadableFile(path: string, reason: string): ScannedFile {
  return { path, hash: '', facts: unreadableFacts(reason) };
}
