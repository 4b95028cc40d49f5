import { Board } from '../board.ts';
import type { Contents, Handles } from '../items/contents.ts';
import type { ScannedFile } from '../items/facts.ts';
import { type ItemHandle, itemsOf } from '../items/handle.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { resolveFiles } from '../items/resolve.ts';
import { type Term, termsOf } from '../items/terms.ts';
import { isCampaign } from '../items/types.ts';
import { onDemand } from './on-demand.ts';
import { inScanOrder, overlay } from './overlay.ts';

/**
 * A board that takes one change after another, each at the cost of its own files. Building it anew would go through
 * all items every time. The config must stay the same.
 */
export class Staging {
  readonly base: Board;
  readonly contents: Map<string, Uint8Array | null> = new Map();
  /** The changed files that a scan finds, by path, and their items. */
  readonly files: Map<string, ScannedFile> = new Map();
  readonly items: HandleIndex = new HandleIndex();
  readonly archived: HandleIndex = new HandleIndex();

  constructor(base: Board) {
    this.base = base;
  }

  /** `changes` hide the base's files. A `scanned` file that is not among them is one that the base lacks. */
  add(changes: readonly { path: string; content: Uint8Array | null }[], scanned: readonly ScannedFile[]): this {
    for (const { path, content } of changes) {
      for (const index of [this.files, this.items, this.archived]) index.delete(path);
      this.contents.set(path, content);
    }
    for (const file of scanned) this.files.set(file.path, file);
    const { items, archived } = resolveFiles(scanned, this.base.config);
    for (const handle of items) this.items.add(handle);
    for (const handle of archived) this.archived.add(handle);
    return this;
  }

  /** One that goes on from here, and leaves this one and its boards as they are. */
  copy(): Staging {
    const copy = new Staging(this.base);
    for (const [path, content] of this.contents) copy.contents.set(path, content);
    for (const [path, file] of this.files) copy.files.set(path, file);
    copy.items.addAll(this.items);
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
  /** The lists are shared with copies, and so are replaced and never changed. */
  readonly #byId = new Map<Term, readonly ItemHandle[]>();

  /** Only IDs are looked up often enough to be worth a map. */
  having(term: Term): ItemHandle[] {
    return term.startsWith('is ') ? [...(this.#byId.get(term) ?? [])] : [...this.byPath.values()].filter(has(term));
  }

  add(handle: ItemHandle): void {
    this.#byId.set(idTerm(handle.id), [...this.having(idTerm(handle.id)), handle]);
    this.byPath.set(handle.path, handle);
  }

  addAll(other: HandleIndex): void {
    for (const [path, handle] of other.byPath) this.byPath.set(path, handle);
    for (const [term, handles] of other.#byId) this.#byId.set(term, handles);
  }

  delete(path: string): void {
    const handle = this.byPath.get(path);
    if (!handle) return;
    const others = this.having(idTerm(handle.id)).filter((each) => each !== handle);
    this.#byId.set(idTerm(handle.id), others);
    this.byPath.delete(path);
  }
}

const knownTerms = new WeakMap<ItemHandle, Set<Term>>();

function has(term: Term): (handle: ItemHandle) => boolean {
  return (handle) =>
    (knownTerms.get(handle) ?? knownTerms.set(handle, termsOf(handle)).get(handle))?.has(term) === true;
}

function idTerm(id: string): Term {
  return `is ${idKey(id.trim())}`;
}

const knownCampaigns = new WeakMap<Board, ItemHandle[]>();

/** Finds an item by its ID at once, and builds its lists only for an operation that asks for them. */
class StagedBoard extends Board {
  readonly #staging: Staging;

  constructor(staging: Staging) {
    const { base, contents, files } = staging;
    // Spreading the source would build the list of files of a board that is itself staged.
    const { root, home, config, themes, agents } = base.source;
    const snapshot = contents.size > 0 ? overlay(base.snapshot, contents) : base.snapshot;
    const lists = { files: () => merged(staging, base.source.files, files.values()) };
    super(onDemand({ root, home, config, themes, agents, snapshot }, lists), contentsOf(staging));
    this.#staging = staging;
  }

  /** Each new parent asks for the campaigns, and listing all items for that would make a long batch quadratic. */
  override among(term: Term): readonly ItemHandle[] {
    if (term !== 'campaign' || this.contents.lookUp?.(term)) return super.among(term);
    const { base, items } = this.#staging;
    const old = knownCampaigns.get(base) ?? base.among(term).filter(isCampaign);
    knownCampaigns.set(base, old);
    return merged(this.#staging, old, [...items.byPath.values()].filter(isCampaign));
  }

  override withId(id: string): readonly Item[] {
    const { base, items } = this.#staging;
    return merged(this.#staging, base.withId(id), itemsOf(items.having(idTerm(id))));
  }

  override findArchived(id: string): Item | undefined {
    const { base, archived } = this.#staging;
    const old = base.findArchived(id);
    return merged(this.#staging, old ? [old] : [], itemsOf(archived.having(idTerm(id))))[0];
  }

  /** An ID stays taken although a staged change has removed its file. */
  override filesWithHighest(prefix: string): readonly ScannedFile[] {
    const { base, files } = this.#staging;
    return [...base.filesWithHighest(prefix), ...files.values()];
  }
}

function contentsOf(staging: Staging): Contents {
  const { base, files, items, archived } = staging;
  const own = (): Contents => resolveFiles([...files.values()], base.config);
  const found = new Map<Term, Handles | undefined>();
  const lookUp = (term: Term): Handles | undefined => {
    const old = base.contents.lookUp?.(term);
    return (
      old &&
      onDemand(
        {
          leading: (test: (handle: ItemHandle) => boolean, limit: number) =>
            old
              .leading?.((each) => !isHidden(staging, each) && test(each), limit)
              ?.concat(items.having(term).filter(test)),
        },
        {
          items: () => merged(staging, old.items, items.having(term)),
          archived: () => merged(staging, old.archived, archived.having(term)),
        },
      )
    );
  };
  return onDemand(
    {
      lookUp: (term: Term) => (found.has(term) ? found : found.set(term, lookUp(term))).get(term),
      alike(test: (handle: ItemHandle) => boolean) {
        const old = base.contents.alike?.(test);
        return old && merged(staging, old, [...items.byPath.values()].filter(test));
      },
      sample(limit: number) {
        // A hidden item may be one that the sample stands for.
        const sample = staging.contents.size === 0 ? base.contents.sample?.(limit) : undefined;
        for (const handle of items.byPath.values()) sample?.set(handle, 1);
        return sample;
      },
    },
    {
      items: () => merged(staging, base.handles, items.byPath.values()),
      archived: () => merged(staging, base.archivedHandles, archived.byPath.values()),
      unreadable: () => merged(staging, base.unreadable, own().unreadable),
      warnings: () => mergedBy(staging, base.contents.warnings, own().warnings, ({ file = '' }) => file),
    },
  );
}

function isHidden({ contents }: Staging, handle: ItemHandle): boolean {
  return contents.size > 0 && contents.has(handle.path);
}

function merged<Each extends { path: string }>(
  staging: Staging,
  old: readonly Each[],
  changed: Iterable<Each>,
): readonly Each[] {
  return mergedBy(staging, old, changed, ({ path }) => path);
}

function mergedBy<Each>(
  { base, contents }: Staging,
  old: readonly Each[],
  changed: Iterable<Each>,
  pathOf: (each: Each) => string,
): readonly Each[] {
  const kept = contents.size > 0 ? old.filter((each) => !contents.has(pathOf(each))) : old;
  return inScanOrder(base.config, kept, [...changed], pathOf);
}
