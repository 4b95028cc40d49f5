import { GitError, type Repository } from '@yurtle-kanban/git/locate';
import { changedFiles, changedFilesSoon, type TreeFile } from '@yurtle-kanban/git/read';
import { readCachedJson, writeCachedJson } from '../cache/cache-file.ts';
import { NOWHERE, type Spot } from '../cache/pile.ts';
import { isTooLong } from '../cache/table.ts';
import type { TreeEntry } from '../own-branch/tree.ts';
import { type Copies, isWorthCopying } from './copies.ts';
import type { IndexFile } from './index-file.ts';

/** `row` is that of the same path in the index. */
export interface Changed extends TreeEntry {
  row: number | undefined;
  spot?: Spot | undefined;
}

interface Stored {
  from: string;
  to: string;
  files: Changed[];
}

/** The files in which a commit differs from the indexed one. Those of the last commit asked about are kept. */
export class Changes {
  readonly #repository: Repository;
  readonly #path: string;
  readonly #copies: Copies;
  /** What `prepare` has found out, for the `between` that follows it. */
  #prepared: { range: string; earlier: Stored | undefined; differing: TreeFile[] | undefined } | undefined;

  constructor(repository: Repository, path: string, copies: Copies) {
    this.#repository = repository;
    this.#path = path;
    this.#copies = copies;
  }

  /** Has git compare the commits, unless that is known, and runs `meanwhile` during the wait. */
  async prepare(index: IndexFile, commit: string, meanwhile: () => Promise<unknown>): Promise<void> {
    if (index.commit === commit) return;
    const earlier = this.#stored(index);
    const compared = earlier?.to === commit ? undefined : changedFilesSoon(this.#repository, index.commit, commit);
    if (compared) await meanwhile();
    this.#prepared = { range: index.commit + commit, earlier, differing: await compared };
  }

  /** Undefined if the commit is too far from the index. */
  between(index: IndexFile, commit: string): Changed[] | undefined {
    if (index.commit === commit) return [];
    const prepared = this.#prepared?.range === index.commit + commit ? this.#prepared : undefined;
    this.#prepared = undefined;
    const earlier = prepared ? prepared.earlier : this.#stored(index);
    if (earlier?.to === commit) return earlier.files;
    const differing = prepared?.differing ?? unlessGone(() => changedFiles(this.#repository, index.commit, commit));
    if (!differing || isTooLong(differing.length, index.rows.count)) return undefined;

    const before = new Map(earlier?.files.map((file) => [file.path, file]));
    const files = differing.map(({ path, hash, isLink }): Changed => {
      const same = before.get(path);
      if (same?.hash === hash && !isLink) return same;
      return { path, hash: isLink ? '' : hash, row: index.rows.rowOf(path) };
    });
    const fresh = files.filter((file) => file.hash && !file.spot && isWorthCopying(file));
    const spots = this.#copies.add(this.#copies.read(fresh, () => NOWHERE));
    for (const file of fresh) file.spot = spots.get(file.hash) ?? NOWHERE;
    writeCachedJson(this.#path, { from: index.commit, to: commit, files } satisfies Stored);
    return files;
  }

  #stored(index: IndexFile): Stored | undefined {
    const known = readCachedJson<Stored>(this.#path);
    return known?.from === index.commit ? known : undefined;
  }
}

/** Git may have thrown the indexed commit away. */
function unlessGone<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
