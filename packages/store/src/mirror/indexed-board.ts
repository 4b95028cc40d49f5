import { Board, type BoardSource, type ScannedFile } from '@yurtle-kanban/board';
import {
  type Contents,
  type Handles,
  ItemHandle,
  onDemand,
  type Sample,
  type Standing,
  type Term,
} from '@yurtle-kanban/board/staging';
import { lowerBound } from '../cache/binary-search.ts';
import { numberAt, whole } from '../cache/paged-file.ts';
import { hashOfTerm, type IndexFile, type Kind } from './index-file.ts';

const ANY = (): boolean => true;
const BLOCK_BITS = 6;
/** More than one position in so many are spread over most pages. */
const MANY = 500;

/** The board that an index holds, without the rows whose files have changed since. */
export function indexedBoard(index: IndexFile, frame: Omit<BoardSource, 'files'>, changed: readonly number[]): Board {
  const contents = new IndexedContents(index, changed);
  return new Board(onDemand({ ...frame }, { files: () => contents.filesIn(whole(index.rowAt, index.need)) }), contents);
}

class IndexedHandle extends ItemHandle {
  readonly #index: IndexFile;
  readonly #position: number;

  constructor(index: IndexFile, position: number, { type, column, board }: Kind) {
    super(index.rows.at(index.rowAt[position] as number), type, column, board);
    this.#index = index;
    this.#position = position;
  }

  override standingIn(order: Standing): number {
    return numberAt(this.#index[order], this.#position, this.#index.need);
  }
}

/** Its loops are plain, since a command runs them once, before callbacks would have been compiled. */
class IndexedContents implements Contents {
  readonly #index: IndexFile;
  readonly #changed: readonly number[];
  readonly #isChanged: Uint8Array;
  /** By position, in blocks, since most commands make a few handles of very many. */
  readonly #made: (ItemHandle | undefined)[][];
  #all: Handles | undefined;

  constructor(index: IndexFile, changed: readonly number[]) {
    this.#index = index;
    this.#changed = changed;
    this.#made = new Array((index.rowAt.length >>> BLOCK_BITS) + 1);
    this.#isChanged = new Uint8Array(index.rows.count);
    for (const row of changed) this.#isChanged[row] = 1;
  }

  get items(): readonly ItemHandle[] {
    this.#all ??= this.#handlesAt(undefined);
    return this.#all.items;
  }

  get archived(): readonly ItemHandle[] {
    this.#all ??= this.#handlesAt(undefined);
    return this.#all.archived;
  }

  get unreadable(): ScannedFile[] {
    return this.filesIn(this.#index.unreadable);
  }

  get warnings(): Contents['warnings'] {
    const { warnings, rows } = this.#index;
    const paths = new Set(warnings.length > 0 ? this.#changed.map((row) => rows.at(row).path) : []);
    return warnings.filter(({ file = '' }) => !paths.has(file));
  }

  filesIn(rows: Iterable<number>): ScannedFile[] {
    const files: ScannedFile[] = [];
    for (const row of rows) if (!this.#isChanged[row]) files.push(this.#index.rows.at(row));
    return files;
  }

  lookUp(term: Term): Handles {
    const { terms, starts, positions, need } = this.#index;
    const hash = hashOfTerm(term);
    const at = lowerBound(terms.length, hash, (each) => numberAt(terms, each, need));
    const [from, to] = at < terms.length && terms[at] === hash ? whole(starts.subarray(at, at + 2), need) : [0, 0];
    const found = positions.subarray(from, to);
    const leading: Handles['leading'] = (test, limit) => this.#leading(found, test, limit);
    return Object.assign(this.#handlesAt(found), { leading });
  }

  alike(test: (handle: ItemHandle) => boolean): ItemHandle[] {
    const kinds = this.#index.kinds.filter((kind) => this.#leading(this.#cards(kind), ANY, 1).some(test));
    const chosen = new Uint32Array(kinds.reduce((sum, { count }) => sum + count, 0));
    let filled = 0;
    for (const kind of kinds) {
      chosen.set(whole(this.#cards(kind), this.#index.need), filled);
      filled += kind.count;
    }
    return this.#select(chosen.sort(), false);
  }

  sample(limit: number): Sample {
    const { kinds, kindOfRow, need } = this.#index;
    const changedKinds = this.#changed.map((row) => kinds[numberAt(kindOfRow, row, need) - 1]);
    const sample: Sample = new Map();
    for (const kind of kinds) {
      const count = kind.count - changedKinds.filter((each) => each === kind).length;
      const cards = this.#leading(this.#cards(kind), ANY, limit);
      for (const [place, card] of cards.entries()) sample.set(card, place ? 1 : count - cards.length + 1);
    }
    return sample;
  }

  #cards({ from, count, isArchived }: Kind): Uint32Array {
    return this.#index.byKind.subarray(from, isArchived ? from : from + count);
  }

  #leading(chosen: Uint32Array, test: (handle: ItemHandle) => boolean, limit: number): ItemHandle[] {
    const found: ItemHandle[] = [];
    for (let from = 0; from < chosen.length && found.length < limit; from += limit) {
      const next = whole(chosen.subarray(from, from + limit), this.#index.need);
      for (const handle of this.#select(next, false)) if (test(handle)) found.push(handle);
    }
    return found;
  }

  /** By default, at all positions. */
  #handlesAt(chosen: Uint32Array | undefined): Handles {
    const { kinds, need } = this.#index;
    const those = (isArchived: boolean) => (): ItemHandle[] =>
      kinds.some((kind) => kind.isArchived === isArchived)
        ? this.#select(chosen && whole(chosen, need).toSorted(), isArchived)
        : [];
    return onDemand({}, { items: those(false), archived: those(true) });
  }

  #select(chosen: Uint32Array | undefined, isArchived: boolean): ItemHandle[] {
    const { rowAt, kindOfRow, kinds, need } = this.#index;
    const { length } = chosen ?? rowAt;
    const eachNeed = length > rowAt.length / MANY ? undefined : need;
    if (!eachNeed) for (const numbers of [rowAt, kindOfRow]) whole(numbers, need);
    const handles: ItemHandle[] = [];
    const isChanged = this.#isChanged;
    for (let each = 0; each < length; each++) {
      const position = chosen ? (chosen[each] as number) : each;
      const row = numberAt(rowAt, position, eachNeed);
      const kind = kinds[numberAt(kindOfRow, row, eachNeed) - 1];
      if (kind?.isArchived === isArchived && !isChanged[row]) handles.push(this.#handle(position, kind));
    }
    return handles;
  }

  #handle(position: number, kind: Kind): ItemHandle {
    this.#made[position >>> BLOCK_BITS] ??= new Array(2 ** BLOCK_BITS);
    const block = this.#made[position >>> BLOCK_BITS] as (ItemHandle | undefined)[];
    const at = position & (2 ** BLOCK_BITS - 1);
    block[at] ??= new IndexedHandle(this.#index, position, kind);
    return block[at];
  }
}
