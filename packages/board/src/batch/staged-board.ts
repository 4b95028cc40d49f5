import { blobHash } from '@yurtle-kanban/git/hash';
import { Board } from '../board.ts';
import { isScannedPath, scanOrder } from '../config/boards.ts';
import { groupBy } from '../group-by.ts';
import type { ScannedFile } from '../items/facts.ts';
import { type ItemHandle, itemsOf } from '../items/handle.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { resolveFiles } from '../items/resolve.ts';
import { readFacts } from '../load/read-facts.ts';
import type { FileChange } from '../operations/operation.ts';
import { inScanOrder, overlay } from '../operations/with-changes.ts';

type Index = Map<string, ItemHandle[]>;

/**
 * A board that takes one change after another, each at the cost of its own files. `withChanges` would go through the
 * whole board every time. The config must stay the same.
 */
export class Staging {
  readonly base: Board;
  readonly contents: Map<string, Uint8Array | null> = new Map();
  readonly active: Index;
  readonly archived: Index;
  readonly #files = new Map<string, ScannedFile>();
  readonly #handles: Map<string, ItemHandle>;

  constructor(base: Board) {
    this.base = base;
    this.active = groupBy(base.handles, ({ id }) => idKey(id));
    this.archived = groupBy(base.archivedHandles, ({ id }) => idKey(id));
    this.#handles = new Map(base.handles.concat(base.archivedHandles).map((handle) => [handle.path, handle]));
  }

  /** Gives those of the files that a scan finds. */
  add(changes: readonly FileChange[]): ScannedFile[] {
    const { config } = this.base;
    const scanned: ScannedFile[] = [];
    for (const { path, content } of changes) {
      this.#forget(path);
      this.contents.set(path, content);
      if (content && isScannedPath(config, path))
        scanned.push({ path, hash: blobHash(content), facts: readFacts(content) });
    }
    for (const file of scanned) this.#files.set(file.path, file);
    const { items, archived } = resolveFiles(scanned, config);
    for (const handle of items) this.#remember(this.active, handle);
    for (const handle of archived) this.#remember(this.archived, handle);
    return scanned;
  }

  /** It is good until the next `add`. */
  board(): Board {
    return this.contents.size === 0 ? this.base : new StagedBoard(this);
  }

  files(): ScannedFile[] {
    const kept = this.base.source.files.filter(({ path }) => !this.contents.has(path));
    return inScanOrder(kept, [...this.#files.values()], scanOrder(this.base.config));
  }

  handlesIn(index: Index, files: readonly ScannedFile[]): ItemHandle[] {
    const members = new Set([...index.values()].flat());
    return files.map(({ path }) => this.#handles.get(path) as ItemHandle).filter((handle) => members.has(handle));
  }

  #remember(index: Index, handle: ItemHandle): void {
    index.set(idKey(handle.id), [...(index.get(idKey(handle.id)) ?? []), handle]);
    this.#handles.set(handle.path, handle);
  }

  #forget(path: string): void {
    const handle = this.#handles.get(path);
    this.#files.delete(path);
    this.#handles.delete(path);
    if (!handle) return;
    const key = idKey(handle.id);
    for (const index of [this.active, this.archived])
      index.set(key, index.get(key)?.filter((each) => each !== handle) ?? []);
  }
}

/** Finds an item by its ID at once, and builds its lists only for an operation that asks for them. */
class StagedBoard extends Board {
  readonly #staging: Staging;

  constructor(staging: Staging) {
    const { base, contents } = staging;
    super({ ...base.source, snapshot: overlay(base.snapshot, contents), files: [] });
    this.#staging = staging;
    onDemand(this.source, 'files', () => staging.files());
    onDemand(this, 'handles', () => staging.handlesIn(staging.active, this.source.files));
    onDemand(this, 'archivedHandles', () => staging.handlesIn(staging.archived, this.source.files));
    onDemand(this, 'unreadable', () => base.unreadable.filter(({ path }) => !contents.has(path)));
  }

  override withId(id: string): readonly Item[] {
    return itemsOf(this.#staging.active.get(idKey(id.trim())) ?? []);
  }

  override findArchived(id: string): Item | undefined {
    return this.#staging.archived.get(idKey(id.trim()))?.[0]?.item;
  }
}

function onDemand(owner: object, key: string, compute: () => unknown): void {
  let value: unknown;
  Object.defineProperty(owner, key, { enumerable: true, get: () => (value ??= compute()) });
}
