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

const BLOCK_BITS = 8;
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
  readonly #made: (ItemHandle | undefined)[][] = [];
  #all: Handles | undefined;

  constructor(index: IndexFile, changed: readonly number[]) {
    this.#index = index;
    this.#changed = changed;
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
    return this.#handlesAt(whole(positions.subarray(from, to), need));
  }

  alike(test: (handle: ItemHandle) => boolean): ItemHandle[] {
    const passes: boolean[] = [];
    return this.#select(undefined, (kind, position) => {
      passes[kind] ??= !this.#kind(kind).isArchived && test(this.#handle(position));
      return passes[kind];
    });
  }

  sample(limit: number): Sample {
    const { kinds, need } = this.#index;
    const places = kinds.map(({ column }) => whole(this.#index[column.closed ? 'latest' : 'pick'], need));
    const leaders = kinds.map(() => ({ count: 0, positions: [] as number[], last: Number.POSITIVE_INFINITY }));
    const cut = (kind: number): number[] => {
      const [own, standing] = [leaders[kind] as (typeof leaders)[0], places[kind] as Uint32Array];
      own.positions.sort((a, b) => (standing[a] as number) - (standing[b] as number)).splice(limit);
      own.last = standing[own.positions.at(-1) as number] as number;
      return own.positions;
    };
    this.#select(undefined, (kind, position) => {
      const own = leaders[kind] as (typeof leaders)[0];
      own.count++;
      if (((places[kind] as Uint32Array)[position] as number) < own.last && own.positions.push(position) > 2 * limit)
        cut(kind);
      return false;
    });
    const sample: Sample = new Map();
    for (const [kind, { count }] of leaders.entries()) {
      const positions = this.#kind(kind).isArchived ? [] : cut(kind);
      for (const [place, at] of positions.entries())
        sample.set(this.#handle(at), place ? 1 : count - positions.length + 1);
    }
    return sample;
  }

  #handlesAt(chosen: Uint32Array | undefined): Handles {
    const those = (isArchived: boolean) => (): ItemHandle[] => {
      const fits = this.#index.kinds.map((kind) => kind.isArchived === isArchived);
      return fits.includes(true) ? this.#select(chosen, (kind) => fits[kind] as boolean) : [];
    };
    return onDemand({}, { items: those(false), archived: those(true) });
  }

  /** By default, among all positions. */
  #select(chosen: Uint32Array | undefined, takes: (kind: number, position: number) => boolean): ItemHandle[] {
    const { rowAt, kindAt, need } = this.#index;
    const { length } = chosen ?? rowAt;
    const eachNeed = length > rowAt.length / MANY ? undefined : need;
    if (!eachNeed) for (const numbers of [rowAt, kindAt]) whole(numbers, need);
    const handles: ItemHandle[] = [];
    const isChanged = this.#isChanged;
    for (let each = 0; each < length; each++) {
      const position = chosen ? (chosen[each] as number) : each;
      if (eachNeed) for (const numbers of [rowAt, kindAt]) numberAt(numbers, position, eachNeed);
      const kind = (kindAt[position] as number) - 1;
      if (kind >= 0 && !isChanged[rowAt[position] as number] && takes(kind, position))
        handles.push(this.#handle(position));
    }
    return handles;
  }

  #handle(position: number): ItemHandle {
    this.#made[position >>> BLOCK_BITS] ??= new Array(2 ** BLOCK_BITS);
    const block = this.#made[position >>> BLOCK_BITS] as (ItemHandle | undefined)[];
    const at = position & (2 ** BLOCK_BITS - 1);
    block[at] ??= new IndexedHandle(this.#index, position, this.#kind((this.#index.kindAt[position] as number) - 1));
    return block[at];
  }

  #kind(kind: number): Kind {
    return this.#index.kinds[kind] as Kind;
  }
}
