import { posix, resolve } from 'node:path';
import {
  type Config,
  folderOf,
  isInside,
  isScannedWithin,
  KanbanError,
  SETTINGS_FOLDERS,
  type Snapshot,
  workPathsOf,
} from '@yurtle-kanban/board';
import { pathInRepository, type Repository } from '@yurtle-kanban/git/locate';
import { listFiles, listFolders, readBlobs, type TreeFile } from '@yurtle-kanban/git/read';
import { folderSnapshot } from './folder.ts';
import { markdownBelow } from './names.ts';
import type { FileEntry, Source } from './source.ts';
import { spellFolders } from './spelling.ts';

/**
 * A project as one commit holds it. Folders are listed when first needed, so the size of the code beside the board
 * costs nothing. What lies outside the repository is in no commit, and is read from disk.
 */
export class CommitSource implements Source, Snapshot {
  readonly snapshot: Snapshot = this;
  /** Undefined for a branch that has no commit yet. */
  readonly commit: string | undefined;
  readonly #root: string;
  readonly #repository: Repository;
  readonly #disk: Snapshot;
  readonly #listed: string[] = [];
  readonly #outside: string[] = [];
  /** By path from the project's root. */
  readonly #files = new Map<string, TreeFile>();
  readonly #blobs = new Map<string, Uint8Array>();

  constructor(root: string, repository: Repository, commit: string | undefined) {
    this.commit = commit;
    this.#root = root;
    this.#repository = repository;
    this.#disk = folderSnapshot(root);
    this.#listFolders(SETTINGS_FOLDERS);
    this.prefetch([...this.#files.keys()]);
  }

  scan(config: Config): FileEntry[] {
    const folders = workPathsOf(config);
    this.#listFolders(folders);
    const unseen = new Map(this.#files);
    return folders.flatMap((folder) => {
      if (this.#isOutside(folder)) return markdownBelow(this.#root, folder).map((path) => ({ path, hash: undefined }));
      const entries: FileEntry[] = [];
      for (const [path, { hash }] of unseen) {
        if (!isScannedWithin(folder, path)) continue;
        entries.push({ path, hash });
        unseen.delete(path);
      }
      return entries.sort((a, b) => (a.path < b.path ? -1 : 1));
    });
  }

  read(path: string): Uint8Array | undefined {
    this.#listFolders([folderOf(path)]);
    if (this.#isOutside(path)) return this.#disk.read(path);
    this.prefetch([path]);
    return this.#blobs.get(this.#files.get(path)?.hash ?? '');
  }

  list(folder: string): string[] {
    this.#listFolders([folder]);
    if (this.#isOutside(folder)) return this.#disk.list(folder);
    const below = [...this.#files.keys()].filter((path) => isInside(folder, path));
    return [...new Set(below.map((path) => path.slice(folder.length).replace(/\/.*/s, '/')))].sort();
  }

  spell(folders: readonly string[]): string[] {
    return spellFolders(folders, (parent) => {
      const stored = pathInRepository(this.#repository, resolve(this.#root, parent));
      return this.commit && stored !== undefined ? listFolders(this.#repository, this.commit, stored) : [];
    });
  }

  prefetch(paths: readonly string[]): void {
    const hashes = paths.flatMap((path) => this.#files.get(path)?.hash ?? []).filter((hash) => !this.#blobs.has(hash));
    for (const [hash, bytes] of readBlobs(this.#repository, hashes)) this.#blobs.set(hash, bytes);
  }

  /** Where a commit keeps a file of the project, from git's top level. Undefined outside the repository. */
  storedPath(path: string): string | undefined {
    // Writing to the name as it was decoded would make a second file.
    if (path.includes('\uFFFD'))
      throw new KanbanError('io_failed', `The name of ${path} is not UTF-8`, { hint: 'Rename it, and push that.' });
    for (let folder = folderOf(path); folder.length > 1; folder = folderOf(folder.slice(0, -1))) {
      if (!this.#files.has(folder.slice(0, -1))) continue;
      throw new KanbanError('io_failed', `${folder.slice(0, -1)} is a file, but it has to be a folder`);
    }
    return this.#files.get(path)?.path ?? pathInRepository(this.#repository, resolve(this.#root, path));
  }

  #isOutside(path: string): boolean {
    return this.#outside.some((folder) => isInside(folder, path));
  }

  #listFolders(folders: readonly string[]): void {
    const places = new Map<string, string>();
    for (const folder of folders) {
      if (this.#listed.some((listed) => isInside(listed, folder))) continue;
      this.#listed.push(folder);
      const stored = pathInRepository(this.#repository, resolve(this.#root, folder));
      if (stored === undefined) this.#outside.push(folder);
      else places.set(folder, stored);
    }
    this.#mount(places, new Set(places.values()));
  }

  /** Shows what the commit stores at each place under that place's folder, and follows symbolic links. */
  #mount(places: Map<string, string>, visited: Set<string>): void {
    if (!this.commit || places.size === 0) return;
    const stored = listFiles(this.#repository, this.commit, [...places.values()]);
    const links = new Map<string, TreeFile>();
    for (const [folder, place] of places) {
      const lead = place && `${place}/`;
      for (const file of stored) {
        if (file.path !== place && !file.path.startsWith(lead)) continue;
        const path = file.path === place ? folder.slice(0, -1) : folder + file.path.slice(lead.length);
        (file.isLink ? links : this.#files).set(path, file);
      }
    }
    const hashes = Array.from(links.values(), ({ hash }) => hash);
    const targets = readBlobs(this.#repository, hashes);
    const linked = new Map<string, string>();
    for (const [path, link] of links) {
      const target = posix.join(folderOf(link.path), new TextDecoder().decode(targets.get(link.hash)), '.');
      const isSeen = [...visited].some((place) => isInside(place && `${place}/`, `${target}/`));
      if (!isSeen && !/^\.\.?(\/|$)|^\//.test(target)) linked.set(`${path}/`, target);
    }
    this.#mount(linked, new Set([...visited, ...linked.values()]));
  }
}
