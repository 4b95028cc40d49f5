import { blobHash } from '@yurtle-kanban/git/hash';
import { Board } from '../board.ts';
import { isScannedPath, scanOrder } from '../config/boards.ts';
import type { ScannedFile } from '../items/facts.ts';
import { type ItemHandle, itemsOf } from '../items/handle.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { resolveFiles } from '../items/resolve.ts';
import { readFacts } from '../load/read-facts.ts';
import type { FileChange } from '../operations/operation.ts';
import { inScanOrder, overlay } from '../operations/with-changes.ts';

/**
 * A board that takes one change after another, each at the cost of its own files. Building it anew would go through
 * all items every time. The config must stay the same.
 */
export class Staging {
  readonly base: Board;
  readonly contents: Map<string, Uint8Array | null> = new Map();
  /** The changed files that a scan finds, by path, and their items. */
  readonly files: Map<string, ScannedFile> = new Map();
  readonly active: HandleIndex = new HandleIndex();
  readonly archived: HandleIndex = new HandleIndex();

  constructor(base: Board) {
    this.base = base;
  }

  /** Gives those of the files that a scan finds. */
  add(changes: readonly FileChange[]): ScannedFile[] {
    const { config } = this.base;
    const scanned: ScannedFile[] = [];
    for (const { path, content } of changes) {
      for (const index of [this.files, this.active, this.archived]) index.delete(path);
      this.contents.set(path, content);
      if (content && isScannedPath(config, path))
        scanned.push({ path, hash: blobHash(content), facts: readFacts(content) });
    }
    for (const file of scanned) this.files.set(file.path, file);
    const { items, archived } = resolveFiles(scanned, config);
    for (const handle of items) this.active.add(handle);
    for (const handle of archived) this.archived.add(handle);
    return scanned;
  }

  /** One that goes on from here, and leaves this one and its boards as they are. */
  copy(): Staging {
    const copy = new Staging(this.base);
    for (const [path, content] of this.contents) copy.contents.set(path, content);
    for (const [path, file] of this.files) copy.files.set(path, file);
    copy.active.addAll(this.active);
    copy.archived.addAll(this.archived);
    return copy;
  }

  /** It is good until the next `add`. */
  board(): Board {
    return new StagedBoard(this);
  }
}

class HandleIndex {
  readonly byPath: Map<string, ItemHandle> = new Map();
  readonly #byKey = new Map<string, ItemHandle[]>();

  withId(id: string): ItemHandle[] {
    return this.#byKey.get(idKey(id.trim())) ?? [];
  }

  add(handle: ItemHandle): void {
    this.#byKey.set(idKey(handle.id), [...this.withId(handle.id), handle]);
    this.byPath.set(handle.path, handle);
  }

  addAll(other: HandleIndex): void {
    for (const [path, handle] of other.byPath) this.byPath.set(path, handle);
    for (const [key, handles] of other.#byKey) this.#byKey.set(key, handles);
  }

  delete(path: string): void {
    const handle = this.byPath.get(path);
    if (!handle) return;
    this.#byKey.set(
      idKey(handle.id),
      this.withId(handle.id).filter((each) => each !== handle),
    );
    this.byPath.delete(path);
  }
}

/** Finds an item by its ID at once, and builds its lists only for an operation that asks for them. */
class StagedBoard extends Board {
  readonly #staging: Staging;

  constructor(staging: Staging) {
    const { base, contents } = staging;
    // Spreading the source would build the list of files of a board that is itself staged.
    const { root, home, config, themes, agents } = base.source;
    super({ root, home, config, themes, agents, snapshot: overlay(base.snapshot, contents), files: [] });
    this.#staging = staging;
    const merged = <Each extends { path: string }>(old: readonly Each[], changed: Map<string, Each>): Each[] =>
      inScanOrder(
        old.filter(({ path }) => !contents.has(path)),
        [...changed.values()],
        scanOrder(base.config),
      );
    onDemand(this.source, 'files', () => merged(base.source.files, staging.files));
    onDemand(this, 'handles', () => merged(base.handles, staging.active.byPath));
    onDemand(this, 'archivedHandles', () => merged(base.archivedHandles, staging.archived.byPath));
    for (const key of ['unreadable', 'warnings'] as const) onDemand(this, key, () => new Board(this.source)[key]);
  }

  /** For `withChanges`. */
  layered(changes: readonly FileChange[]): Board {
    const layer = new Staging(this);
    layer.add(changes);
    return layer.board();
  }

  override withId(id: string): readonly Item[] {
    const { base, contents, active } = this.#staging;
    return [...base.withId(id).filter(({ path }) => !contents.has(path)), ...itemsOf(active.withId(id))];
  }

  override findArchived(id: string): Item | undefined {
    const { base, contents, archived } = this.#staging;
    const old = base.findArchived(id);
    return old && !contents.has(old.path) ? old : archived.withId(id)[0]?.item;
  }
}

function onDemand(owner: object, key: string, compute: () => unknown): void {
  let value: unknown;
  Object.defineProperty(owner, key, { get: () => (value ??= compute()) });
}
