import { Board, type BoardSource, type ScannedFile } from '@yurtle-kanban/board';
import { type Handles, ItemHandle, onDemand, type Standing, type Term } from '@yurtle-kanban/board/staging';
import { lowerBound } from '../cache/binary-search.ts';
import { hashOfTerm, type IndexFile, type Kind } from './index-file.ts';

class IndexedHandle extends ItemHandle {
  readonly #index: IndexFile;
  readonly #position: number;

  constructor(index: IndexFile, position: number, { type, column, board }: Kind) {
    super(index.rows.at(index.rowAt[position] as number), type, column, board);
    this.#index = index;
    this.#position = position;
  }

  override standingIn(order: Standing): number | undefined {
    return this.#index[order][this.#position];
  }
}

/** The board that an index holds, without the rows whose files have changed since. */
export function indexedBoard(index: IndexFile, frame: Omit<BoardSource, 'files'>, changed: readonly number[]): Board {
  const { rows, rowAt, kindAt, kinds, terms, starts, positions } = index;
  const isChanged = new Uint8Array(rows.count);
  for (const row of changed) isChanged[row] = 1;
  const made: (ItemHandle | undefined)[] = new Array(rowAt.length);

  const handlesAt = (chosen: Uint32Array | undefined, isArchived: boolean): ItemHandle[] => {
    const handles: ItemHandle[] = [];
    const count = kinds.some((kind) => kind.isArchived === isArchived) ? (chosen ?? rowAt).length : 0;
    for (let each = 0; each < count; each++) {
      const position = chosen ? (chosen[each] as number) : each;
      const kind = kindAt[position] ? (kinds[(kindAt[position] as number) - 1] as Kind) : undefined;
      if (kind?.isArchived !== isArchived || isChanged[rowAt[position] as number]) continue;
      made[position] ??= new IndexedHandle(index, position, kind);
      handles.push(made[position]);
    }
    return handles;
  };
  const lists = (chosen?: Uint32Array) => ({
    items: () => handlesAt(chosen, false),
    archived: () => handlesAt(chosen, true),
  });
  const lookUp = (term: Term): Handles => {
    const hash = hashOfTerm(term);
    const at = lowerBound(terms.length, hash, (each) => terms[each] as number);
    const chosen = terms[at] === hash ? positions.subarray(starts[at], starts[at + 1]) : positions.subarray(0, 0);
    return onDemand({}, lists(chosen));
  };
  const filesIn = (chosen: Iterable<number>): ScannedFile[] => {
    const files: ScannedFile[] = [];
    for (const row of chosen) if (!isChanged[row]) files.push(rows.at(row));
    return files;
  };
  const contents = onDemand(
    { lookUp },
    {
      ...lists(),
      unreadable: () => filesIn(index.unreadable),
      warnings() {
        const paths = new Set(index.warnings.length > 0 ? changed.map((row) => rows.at(row).path) : []);
        return index.warnings.filter(({ file = '' }) => !paths.has(file));
      },
    },
  );
  return new Board(onDemand({ ...frame }, { files: () => filesIn(rowAt) }), contents);
}
