import { withHighestId } from '@yurtle-kanban/ids';
import { decode } from '@yurtle-kanban/yurtle/text';
import { boardNamed } from './config/boards.ts';
import type { BoardConfig, Config } from './config/model.ts';
import { KanbanError } from './errors.ts';
import { groupBy } from './group-by.ts';
import type { Contents, Handles } from './items/contents.ts';
import type { ScannedFile } from './items/facts.ts';
import { type ItemHandle, itemsOf } from './items/handle.ts';
import { idKey } from './items/ids.ts';
import type { Item } from './items/item.ts';
import { pickOrder, sortItems } from './items/order.ts';
import { findImported, findLinked } from './items/other-names.ts';
import { resolveFiles } from './items/resolve.ts';
import type { Status } from './items/status.ts';
import type { Term } from './items/terms.ts';
import { NO_BOARD_HERE } from './no-board.ts';
import { stemOf } from './paths.ts';
import { describeFinding, type Finding, type Snapshot } from './snapshot.ts';
import { closestChoice } from './suggest.ts';
import type { Agent } from './team/roster.ts';

export interface BoardSource {
  /** The project's absolute folder. */
  root: string;
  /** What `~` stands for in the config. */
  home: string;
  config: Config;
  /** Every Markdown file under the work paths, in scan order. */
  files: readonly ScannedFile[];
  snapshot: Snapshot;
  /** The folder of the built-in themes. */
  themes: Snapshot;
  /** The registered agents, as last heard. Heartbeats are in no file of the board, so they are asked for on use. */
  agents?: (() => readonly Agent[]) | undefined;
}

/** Indexing every ID costs about as much as this many searches, and most commands look up one or two. */
const LOOKUPS_BEFORE_INDEXING = 10;

/** All items of a project at one moment, across its configured boards. It never changes. */
export class Board {
  readonly source: BoardSource;
  readonly root: string;
  readonly config: Config;
  readonly snapshot: Snapshot;
  readonly contents: Contents;
  #warnings: Finding[] | undefined;
  readonly #highest = new Map<string, ScannedFile[]>();
  #items: Item[] | undefined;
  #archived: Item[] | undefined;
  #lookups = 0;
  #byKey: Map<string, ItemHandle[]> | undefined;
  #archivedByKey: Map<string, ItemHandle[]> | undefined;

  constructor(source: BoardSource, contents: Contents = resolveFiles(source.files, source.config)) {
    this.source = source;
    this.root = source.root;
    this.config = source.config;
    this.snapshot = source.snapshot;
    this.contents = contents;
  }

  /** One for each of `items`. A view that shows only some items chooses among these. */
  get handles(): readonly ItemHandle[] {
    return this.contents.items;
  }

  get archivedHandles(): readonly ItemHandle[] {
    return this.contents.archived;
  }

  /** Files whose frontmatter cannot be read. */
  get unreadable(): readonly ScannedFile[] {
    return this.contents.unreadable;
  }

  /** What a reader must be told: files that were skipped or may be misread. */
  get warnings(): readonly Finding[] {
    this.#warnings ??= this.config.warnings.concat(this.unreadable.map(unreadableFinding), this.contents.warnings);
    return this.#warnings;
  }

  /** In scan order. */
  get items(): readonly Item[] {
    this.#items ??= itemsOf(this.handles);
    return this.#items;
  }

  /** Items that the config's `ignore` patterns hide, such as those in `archive/`. */
  get archived(): readonly Item[] {
    this.#archived ??= itemsOf(this.archivedHandles);
    return this.#archived;
  }

  /** Whether anyone has made a board here. */
  get exists(): boolean {
    return this.config.file !== null || this.handles.length > 0;
  }

  /** Where to look for the items that have a term: a few where the board has an index, and otherwise all. */
  lookUp(term: Term): Handles {
    return this.contents.lookUp?.(term) ?? this.contents;
  }

  /** As `lookUp`, without the archived items. */
  among(term: Term): readonly ItemHandle[] {
    return this.lookUp(term).items;
  }

  /** In scan order. */
  inStatus(status: Status): ItemHandle[] {
    return this.among(status).filter((each) => each.status === status);
  }

  /** In pick order: the first so many of the items that have a term and pass a test. */
  firstToPick(term: Term, test: (handle: ItemHandle) => boolean, limit: number): ItemHandle[] {
    const found = this.lookUp(term);
    return sortItems(found.leading?.(test, limit) ?? found.items.filter(test), pickOrder, limit);
  }

  /** Some files, of which one has the highest ID of a prefix in its name or its frontmatter. */
  filesWithHighest(prefix: string): readonly ScannedFile[] {
    const files = this.#highest.get(prefix) ?? withHighestId(prefix, this.source.files);
    this.#highest.set(prefix, files);
    return files;
  }

  /** Every item that has this ID, in any spelling. More than one is a fault. */
  withId(id: string): readonly Item[] {
    const key = idKey(id.trim());
    const found = this.contents.lookUp?.(`is ${key}`);
    if (found) return itemsOf(found.items.filter((each) => idKey(each.id) === key));
    if (this.#isIndexed()) return itemsOf(this.#byKey?.get(key) ?? []);
    const digits = /\d*$/.exec(key.slice(-20))?.[0] ?? '';
    return itemsOf(this.handles.filter((each) => each.id.endsWith(digits) && idKey(each.id) === key));
  }

  find(id: string): Item | undefined {
    // An ID is mostly typed as it is written, and then the search can stop at it.
    const exact = this.contents.lookUp || this.#isIndexed() ? undefined : this.handles.find((each) => each.id === id);
    if (exact) return exact.item;
    const items = this.withId(id);
    return items.find((item) => item.id === id) ?? items[0] ?? (id.startsWith('[[') ? findLinked(this, id) : undefined);
  }

  findArchived(id: string): Item | undefined {
    const key = idKey(id.trim());
    const found = this.contents.lookUp?.(`is ${key}`);
    if (found) return found.archived.find((each) => idKey(each.id) === key)?.item;
    this.#archivedByKey ??= groupById(this.archivedHandles);
    return this.#archivedByKey.get(key)?.[0]?.item;
  }

  /** Also finds an imported item by its old ID, where no item has that ID. */
  require(id: string): Item {
    const item = this.find(id);
    if (item) return item;
    this.#refuseUnreadable(id);
    const imported = this.findArchived(id) ? undefined : findImported(this, id);
    if (imported) return imported;
    throw new KanbanError('not_found', `Item not found: ${id}`, { hint: this.#hintForMissing(id) });
  }

  /** The item, if it is safe to write to: no other file has its ID. */
  requireWritable(id: string): Item {
    const item = this.require(id);
    const files = this.withId(item.id).map(({ path }) => path);
    if (files.length === 1) return item;
    throw new KanbanError('refused', `${item.id} is the ID of ${files.length} files: ${files.join(', ')}`, {
      hint: `Give one a new ID with: yurtle-kanban renumber ${item.id} --file PATH`,
    });
  }

  /** The settings of the configured board that holds an item. */
  settingsOf(item: Pick<Item, 'board'>): BoardConfig {
    return boardNamed(this.config, item.board);
  }

  itemsOn(settings: BoardConfig): readonly Item[] {
    return this.config.multiBoard ? itemsOf(this.handlesOn(settings)) : this.items;
  }

  handlesOn({ name }: BoardConfig, status?: Status): readonly ItemHandle[] {
    const handles = status ? this.inStatus(status) : this.handles;
    return this.config.multiBoard ? handles.filter(({ board }) => board === name) : handles;
  }

  readBytes({ path }: Pick<Item, 'path'>): Uint8Array {
    const bytes = this.snapshot.read(path);
    if (bytes) return bytes;
    throw new KanbanError('conflict', `${path} was removed while the board was being read`, { hint: 'Try again.' });
  }

  readText(item: Pick<Item, 'path'>): string {
    return decode(this.snapshot.peek?.(item.path) ?? this.readBytes(item)).text;
  }

  /** Counts a lookup, and makes the index once they are many. */
  #isIndexed(): boolean {
    if (++this.#lookups > LOOKUPS_BEFORE_INDEXING) this.#byKey ??= groupById(this.handles);
    return this.#byKey !== undefined;
  }

  #refuseUnreadable(id: string): void {
    const key = idKey(id.trim());
    const nameHasId = (path: string): boolean =>
      stemOf(path)
        .split('-')
        .some((_, end, parts) => idKey(parts.slice(0, end + 1).join('-')) === key);
    const findings = this.unreadable
      .filter(({ path, facts }) => (facts.id ? idKey(facts.id) === key : nameHasId(path)))
      .map(unreadableFinding);
    if (!findings[0]) return;
    throw new KanbanError('unreadable', `${id} is in ${describeFinding(findings[0])}`, {
      hint: 'Mend the file in an editor, then try again.',
      details: { unparseable: findings.map(({ file, reason }) => ({ file, reason })) },
    });
  }

  #hintForMissing(id: string): string | undefined {
    if (!this.exists) return NO_BOARD_HERE;
    if (this.findArchived(id)) return `It is archived. Bring it back with: yurtle-kanban restore ${id}`;
    const archived = this.archivedHandles.find(({ metadata }) => metadata.source_id === id.trim());
    if (archived) return `It is archived. Bring it back with: yurtle-kanban restore ${archived.id}`;
    const closest = closestChoice(
      idKey(id),
      this.handles.map((each) => idKey(each.id)),
    );
    return closest && `Did you mean ${this.find(closest)?.id}?`;
  }
}

function groupById(handles: readonly ItemHandle[]): Map<string, ItemHandle[]> {
  return groupBy(handles, ({ id }) => idKey(id));
}

function unreadableFinding({ path, facts }: ScannedFile): Finding {
  const { line = 1, message: reason = '' } = facts.faults?.find(({ severity }) => severity === 'error') ?? {};
  return { type: 'unparseable', file: path, line, reason, message: `Cannot be read: ${reason}` };
}
