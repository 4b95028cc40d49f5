// A branch in the cache: an index of one commit, and what has changed since. Neither a read nor a fetch goes through all files.
import { join } from 'node:path';
import type { Board, BoardSource, FileFacts, ScannedFile } from '@yurtle-kanban/board';
import { Staging } from '@yurtle-kanban/board/staging';
import type { Repository } from '@yurtle-kanban/git/locate';
import { openPagedFile, whole, writePagedFile } from '../cache/paged-file.ts';
import { NOWHERE, SPOT_SIZE, type Spot } from '../cache/pile.ts';
import { Table } from '../cache/table.ts';
import { type BranchSource, scanned } from '../own-branch/source.ts';
import { changedTree, searchable, type Tree, type TreeEntry, treeAt } from '../own-branch/tree.ts';
import { statIfPresent } from '../sources/folder.ts';
import { type Changed, Changes } from './changes.ts';
import { Copies } from './copies.ts';
import { decodeIndex, type IndexFile, settingsKey } from './index-file.ts';
import { indexedBoard } from './indexed-board.ts';

/** A commit. It has no `index` while there is none, or the commit is too far from it. */
interface Mirrored {
  tree: Tree;
  index?: IndexFile;
  changed: Changed[];
}

/** With so many files, git takes longer to compare two commits than the parsers take to load. */
const SLOW_TO_COMPARE = 30_000;

export class Mirror {
  readonly #repository: Repository;
  readonly #folder: string;
  readonly #copies: Copies;
  readonly #changes: Changes;
  readonly #isLazy: boolean;
  #loaded: { version: string; index: IndexFile | undefined } | undefined;
  #last: Mirrored | undefined;
  #openFacts: Table<FileFacts> | undefined;

  constructor(repository: Repository, folder: string, isLazy: boolean) {
    this.#isLazy = isLazy;
    this.#repository = repository;
    this.#folder = folder;
    this.#copies = new Copies(repository, join(folder, 'copies'));
    this.#changes = new Changes(repository, join(folder, 'changes'), this.#copies);
  }

  /** Makes the first look at a new commit quicker. */
  async prepare(commit: string): Promise<void> {
    const index = this.#isLazy && this.#last?.tree.commit !== commit ? this.#index() : undefined;
    if (index) await this.#changes.prepare(index, commit, () => this.#warmUp(index));
  }

  tree(commit: string): Tree {
    return this.#at(commit).tree;
  }

  /** The facts of a content, if they are known without parsing it. */
  factsOf(hash: string): FileFacts | undefined {
    return this.#factsIn(this.#loaded?.index?.rows.withHash(hash), hash);
  }

  /** Makes the index if there is none for these settings. */
  async board(source: BranchSource, frame: Omit<BoardSource, 'files'>): Promise<Board> {
    const { index, changed } = await this.#indexed(source.commit as string, frame);
    const files = new Map(changed.map((file) => [file.path, file]));
    for (const { path, hash } of source.pending) files.set(path, { path, hash, row: index.rows.rowOf(path) });
    const board = indexedBoard(
      index,
      frame,
      [...files.values()].flatMap(({ row }) => row ?? []),
    );
    const present = [...files.values()].filter(({ hash }) => hash !== '');
    if (present.length === 0) return board;
    return new Staging(board).add([], await this.#withFacts(scanned(frame.config, present), source)).board();
  }

  /** Loads the parsers, which the changed files will need. A long wait also runs them, since a first run is slow. */
  async #warmUp(index: IndexFile): Promise<void> {
    const { readFacts } = await import('@yurtle-kanban/board/load');
    if (index.rows.count <= SLOW_TO_COMPARE) return;
    const tree = this.#treeOf(index);
    for (const share of [1 / 4, 2 / 4, 3 / 4]) {
      const bytes = tree.atHand?.(index.rows.at(Math.floor(index.rows.count * share)).path);
      if (bytes) readFacts(bytes);
    }
  }

  /** A file that no scan found has a row, but no facts. */
  #factsIn(row: ScannedFile | undefined, hash: string): FileFacts | undefined {
    return row?.facts.kind ? row.facts : this.#facts.get(hash);
  }

  async #withFacts(files: readonly TreeEntry[], source: BranchSource): Promise<ScannedFile[]> {
    const facts = this.#facts;
    const unknown = files.filter(({ hash }) => !facts.get(hash));
    if (unknown.length > 0) {
      const { readFacts } = await import('@yurtle-kanban/board/load');
      source.prefetch(unknown.map(({ path }) => path));
      for (const { path, hash } of unknown) facts.set(hash, readFacts(source.read(path) as Uint8Array));
    }
    // Another read may have saved the table meanwhile, and so dropped what it had no use for.
    if (files.some(({ hash }) => !facts.get(hash))) return this.#withFacts(files, source);
    const found = files.map(({ path, hash }) => ({ path, hash, facts: facts.get(hash) as FileFacts }));
    facts.save(() => files.map(({ hash }) => hash));
    return found;
  }

  async #indexed(commit: string, frame: Omit<BoardSource, 'files'>): Promise<Required<Mirrored>> {
    const fits = (known: Mirrored): known is Required<Mirrored> => known.index?.settings === settingsKey(frame.config);
    const first = this.#at(commit);
    if (fits(first)) return first;
    const { buildIndex } = await import('./build-index.ts');
    // Another read may have made it meanwhile.
    const known = this.#at(commit);
    if (fits(known)) return known;
    const { tree, changed } = known;
    const old = this.#index();
    // Windows does not replace a file that is open.
    old?.close?.();
    const oldRows = new Map(Array.from({ length: old?.rows.count ?? 0 }, (_, row) => [old?.rows.at(row).hash, row]));
    const spots = new Map(changed.map(({ hash, spot }) => [hash, spot]));
    const bytes = buildIndex(tree, frame, this.#copies, {
      factsOf: ({ hash }) => {
        const row = oldRows.get(hash);
        return this.#factsIn(row === undefined ? undefined : old?.rows.at(row), hash);
      },
      spotOf: ({ hash }) => (old && oldRows.has(hash) ? spotIn(old, oldRows.get(hash)) : spots.get(hash)),
    });
    writePagedFile(join(this.#folder, 'index'), bytes);
    this.#facts.clear();
    const index = decodeIndex({ bytes });
    this.#loaded = { version: this.#version(), index };
    const mirrored = { tree: this.#treeOf(index), index, changed: [] };
    this.#last = mirrored;
    return mirrored;
  }

  #at(commit: string): Mirrored {
    if (this.#last?.tree.commit === commit) return this.#last;
    const index = this.#index();
    const changed = index && this.#changes.between(index, commit);
    if (!index || !changed) {
      // Whoever holds this tree gains from the index that is about to be made of it.
      const atHand: Tree['atHand'] = (path, allocate) =>
        this.#last?.index?.commit === commit && this.#last.changed.length === 0
          ? this.#last.tree.atHand?.(path, allocate)
          : undefined;
      this.#last = { tree: { ...treeAt(this.#repository, commit), atHand }, changed: [] };
    } else {
      const spots = new Map(changed.map(({ path, spot }) => [path, spot]));
      const contents: Tree['contents'] = (files) => this.#copies.read(files, ({ path }) => spots.get(path) ?? NOWHERE);
      const tree = changedTree(this.#treeOf(index), changed, contents);
      const atHand: Tree['atHand'] = (path, allocate) =>
        tree.atHand?.(path, allocate) ?? this.#copies.at(spots.get(path) ?? NOWHERE, allocate);
      this.#last = { tree: { ...tree, commit, atHand }, index, changed };
    }
    return this.#last;
  }

  #treeOf(index: IndexFile): Tree {
    const { rows, commit, folders } = index;
    return {
      commit,
      ...searchable(
        rows.count,
        (row) => rows.at(row),
        (path) => rows.rowOf(path),
      ),
      atHand: (path, allocate) => this.#copies.at(spotIn(index, rows.rowOf(path)), allocate),
      folders: () => folders,
      contents: (files) => this.#copies.read(files, ({ path }) => spotIn(index, rows.rowOf(path))),
    };
  }

  #index(): IndexFile | undefined {
    const version = this.#version();
    if (this.#loaded?.version !== version) {
      const file = openPagedFile(join(this.#folder, 'index'), this.#isLazy);
      this.#loaded = { version, index: file && decodeIndex(file) };
    }
    return this.#loaded.index;
  }

  #version(): string {
    const stats = statIfPresent(join(this.#folder, 'index'));
    return `${stats?.size} ${stats?.mtimeMs}`;
  }

  get #facts(): Table<FileFacts> {
    this.#openFacts ??= new Table(join(this.#folder, 'facts'));
    return this.#openFacts;
  }
}

function spotIn({ spots, need }: IndexFile, row: number | undefined): Spot {
  if (row === undefined) return NOWHERE;
  const spot = whole(spots.subarray(row * SPOT_SIZE, (row + 1) * SPOT_SIZE), need);
  return [spot[0], spot[1], spot[2]] as Spot;
}
