import { type Board, type Config, SETTINGS_FOLDERS, type Snapshot, workPathsOf } from '@yurtle-kanban/board';
import { blobHash } from '@yurtle-kanban/git/hash';
import type { Repository } from '@yurtle-kanban/git/locate';
import {
  commitsBetween,
  isSparse,
  mergeBase,
  readBlobs,
  readRef,
  sparseFiles,
  versionsBetween,
} from '@yurtle-kanban/git/read';
import { settingsFilesIn } from '../board-files.ts';
import type { StoreContext } from '../context.ts';
import { requireRepository } from '../history/commits.ts';
import { CommitSource } from '../sources/commit.ts';
import { gitPaths } from '../write/checkout-guards.ts';
import { type Pushed, readLedger, type Start } from './ledger.ts';

/** Undefined for no file. */
export type Content = Uint8Array | undefined;

export interface FileSides {
  path: string;
  base: Content;
  ours: Content;
  theirs: Content;
  /** Whether this clone pushed the file after its last edit here. */
  isPushedLast: boolean;
}

export function hashOf(content: Content): string {
  return content ? blobHash(content) : '';
}

/** The board's files in the checkout and in one commit of the remote, with the versions that both grew from. */
export class Comparison {
  readonly disk: Board;
  readonly tip: string;
  readonly head: string | undefined;
  readonly remote: CommitSource;
  /** Hashes, by path. */
  readonly ours: Map<string, string>;
  readonly theirs: Map<string, string>;
  /** This clone's last push of each file, unless the checkout has pulled it. */
  readonly pushed: Map<string, Pushed>;
  readonly #repository: Repository;
  readonly #fork: CommitSource;
  readonly #atFork: Map<string, string>;
  readonly #starts: Start[];
  readonly #history: Record<'ours' | 'theirs', Map<string, string[]>>;

  /** `configs` say which folders hold items. */
  constructor(store: StoreContext, disk: Board, tip: string, configs: Config[] = [disk.config]) {
    const { project } = store;
    const repository = requireRepository(store);
    const remote = new CommitSource(project.root, repository, tip);
    const head = readRef(repository, 'HEAD');
    const fork = head && mergeBase(repository, head, tip);
    this.disk = disk;
    this.tip = tip;
    this.head = head;
    this.remote = remote;
    this.#repository = repository;
    this.#fork = fork === tip ? remote : new CommitSource(project.root, repository, fork);

    const inCommit = (source: CommitSource): Map<string, string> =>
      withSettings(
        source,
        configs.flatMap((config) => source.scan(config)),
      );
    this.ours = withSettings(disk.snapshot, disk.source.files);
    this.theirs = inCommit(remote);
    this.#atFork = inCommit(this.#fork);

    const folders = gitPaths(project, [...SETTINGS_FOLDERS, ...configs.flatMap(workPathsOf)]);
    const since = (commit: string | undefined): Map<string, string[]> =>
      commit && commit !== fork ? versionsBetween(repository, fork, commit, folders) : new Map();
    this.#history = { ours: since(head), theirs: since(tip) };

    const unpulled = new Map(
      (fork === tip ? [] : commitsBetween(repository, fork, tip)).map((each, age) => [each, age]),
    );
    const { pushed, starts } = readLedger(project);
    const oldestFirst = (a: Pushed, b: Pushed): number => (unpulled.get(b.commit) ?? 0) - (unpulled.get(a.commit) ?? 0);
    const ownPushes = pushed.filter(({ commit }) => unpulled.has(commit)).sort(oldestFirst);
    this.pushed = new Map(ownPushes.map((each) => [each.path, each]));
    this.#starts = starts.filter((start) => unpulled.has(start.tip)).reverse();
  }

  /** The files that the remote has touched since it and the checkout parted. */
  changedThere(): string[] {
    return [
      ...new Set([...this.theirs.keys(), ...this.#atFork.keys(), ...this.#starts.map(({ path }) => path)]),
    ].filter(
      (path) =>
        this.theirs.get(path) !== this.#atFork.get(path) ||
        this.#versions('theirs', path).length > 0 ||
        this.#starts.some((start) => start.path === path),
    );
  }

  /** The files that the checkout has committed since then. */
  committedHere(): string[] {
    return [...this.#atFork.keys(), ...this.ours.keys(), ...this.theirs.keys()].filter(
      (path) => this.#versions('ours', path).length > 0,
    );
  }

  /** The three versions of each of these files. `theirs` has the remote's hashes, by default those at its tip. */
  sidesOf(paths: readonly string[], theirs: ReadonlyMap<string, string> = this.theirs): FileSides[] {
    const hidden = this.#hiddenAmong(paths.filter((path) => !this.ours.has(path)));
    const files = paths.map((path) => {
      const ours = this.#readOurs(path);
      return { path, ours, base: hidden.has(path) ? '' : this.#baseOf(path, hashOf(ours)) };
    });
    const hashes = files.flatMap(({ path, base }) => [theirs.get(path) ?? '', typeof base === 'string' ? base : '']);
    const blobs = readBlobs(this.#repository, [...new Set(hashes)].filter(Boolean));
    return files.map(({ path, ours, base }) => ({
      path,
      ours,
      base: typeof base === 'string' ? blobs.get(base) : base,
      theirs: blobs.get(theirs.get(path) ?? ''),
      isPushedLast: this.pushed.get(path)?.over === (this.ours.get(path) ?? ''),
    }));
  }

  /** The newest local version that the remote is known to have taken in, as its hash or its content. */
  #baseOf(path: string, ours: string): string | Content {
    const atFork = this.#atFork.get(path) ?? '';
    const starts = this.#starts.filter((start) => start.path === path);
    const isHere = ({ head, worktree }: Start): boolean => head === this.head && worktree === this.#repository.gitDir;
    const contentOf = ({ base }: Start): Content => (base === null ? undefined : Buffer.from(base, 'base64'));
    const committed = this.#versions('ours', path);
    const onRemote = new Set(this.#versions('theirs', path));

    // An edit that is not committed may have been edited on by hand.
    const uncommitted = ours === (committed[0] ?? atFork) ? undefined : starts.find(isHere);
    for (const [age, hash] of [ours, ...committed].entries()) {
      // Every branch that left the file alone has the version of the fork, so that one proves nothing.
      const isProof = hash !== atFork || committed.length > 0;
      const start = starts.find((each) => each.hash === hash && (isProof || isHere(each)));
      if (start) return contentOf(start);
      if (hash !== atFork && onRemote.has(hash)) return hash;
      if (age === 0 && uncommitted) return contentOf(uncommitted);
    }
    return atFork;
  }

  #versions(side: 'ours' | 'theirs', path: string): string[] {
    const history = this.#history[side];
    if (history.size === 0 || path.includes('\uFFFD')) return [];
    return history.get((this.theirs.has(path) ? this.remote : this.#fork).storedPath(path) ?? '') ?? [];
  }

  /** With the line ends that git stores, where it gave the checkout others. */
  #readOurs(path: string): Content {
    const bytes = this.disk.snapshot.read(path);
    if (!bytes?.includes(13)) return bytes;
    const stored = this.remote.read(path) ?? this.#fork.read(path);
    if (!stored || stored.includes(13) || bytes.includes(0)) return bytes;
    return Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  }

  /** A file that a sparse checkout leaves out was not removed. */
  #hiddenAmong(missing: string[]): Set<string> {
    if (missing.length === 0 || !isSparse(this.#repository)) return new Set();
    const stored = missing.map((path) => this.#fork.storedPath(path) ?? '');
    const hidden = new Set(sparseFiles(this.#repository, stored.filter(Boolean)));
    return new Set(missing.filter((_, index) => hidden.has(stored[index] ?? '')));
  }
}

function withSettings(
  snapshot: Snapshot,
  items: readonly { path: string; hash: string | undefined }[],
): Map<string, string> {
  const hashes = new Map<string, string>();
  for (const { path, hash } of items) if (hash) hashes.set(path, hash);
  for (const path of settingsFilesIn(snapshot)) if (!hashes.has(path)) hashes.set(path, hashOf(snapshot.read(path)));
  return hashes;
}
