import { Board, type BoardSource, type FileFacts, groupBy, type ScannedFile, sortItems } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { type ItemHandle, standingOrders, termsOf } from '@yurtle-kanban/board/staging';
import { encodeRows } from '../cache/file-rows.ts';
import { NOWHERE, SPOT_SIZE, type Spot } from '../cache/pile.ts';
import { scanned } from '../own-branch/source.ts';
import type { Tree, TreeEntry } from '../own-branch/tree.ts';
import { scratch } from '../sources/scratch.ts';
import { type Copies, isWorthCopying } from './copies.ts';
import { encodeIndex, hashOfTerm, type Kind, type Numbers, settingsKey } from './index-file.ts';

/** What an earlier index has of a file with the same content. */
export interface Earlier {
  factsOf(file: TreeEntry): FileFacts | undefined;
  spotOf(file: TreeEntry): Spot | undefined;
}

const NO_FACTS = {} as FileFacts;

/** Reads and parses only the files that are new. */
export function buildIndex(tree: Tree, frame: Omit<BoardSource, 'files'>, copies: Copies, earlier: Earlier): Buffer {
  const { config } = frame;
  const files = tree
    .below('')
    .map((file, row) => ({ ...file, row, facts: NO_FACTS, spot: earlier.spotOf(file), stamp: [] }));
  const inScan = scanned(config, files);
  for (const file of inScan) file.facts = earlier.factsOf(file) ?? NO_FACTS;

  // Two processes that appended at once, or damage, leave spots that hold something else.
  for (const file of files) if (file.spot && !copies.at(file.spot, scratch)) file.spot = undefined;
  const lengths = new Map(files.map(({ hash, spot }) => [hash, spot?.[1] ?? 0]));
  const used = [...lengths.values()].reduce((sum, length) => sum + length, 0);
  const anew = copies.isWasteful(used);
  const unparsed = new Set(inScan.filter(({ facts }) => facts === NO_FACTS));
  const needed = files.filter((file) => unparsed.has(file) || ((anew || !file.spot) && isWorthCopying(file)));
  const contents = copies.read(needed, ({ spot }) => spot ?? NOWHERE);
  for (const file of unparsed) file.facts = readFacts(contents.get(file.hash) as Uint8Array);
  const added = copies.add(contents, anew);
  const spots = new Uint32Array(files.length * SPOT_SIZE);
  for (const { row, hash, spot } of files) spots.set(added.get(hash) ?? spot ?? NOWHERE, row * SPOT_SIZE);

  const board = new Board({ ...frame, files: inScan });
  const { kinds, ...numbers } = describeItems(board, inScan, files.length);
  const header = {
    commit: tree.commit as string,
    settings: settingsKey(config),
    folders: tree.folders(),
    kinds,
    unreadable: (board.unreadable as typeof inScan).map(({ row }) => row),
    warnings: board.contents.warnings,
  };
  return encodeIndex(
    header,
    { ...numbers, spots, rowAt: Uint32Array.from(inScan, ({ row }) => row) },
    encodeRows(files),
  );
}

function describeItems(
  board: Board,
  inScan: readonly (ScannedFile & { row: number })[],
  rowCount: number,
): Omit<Numbers, 'spots' | 'rowAt'> & { kinds: Kind[] } {
  const positions = new Map(inScan.map(({ path }, position) => [path, position]));
  const positionOf = ({ path }: ItemHandle): number => positions.get(path) as number;
  const handles = board.handles.concat(board.archivedHandles);
  const orders = standingOrders(board.config);
  const inPick = sortItems(handles, orders.pick);
  const inLatest = sortItems(handles, orders.latest);
  const standing = (sorted: ItemHandle[]): Uint32Array => {
    const places = new Uint32Array(inScan.length);
    for (const [place, handle] of sorted.entries()) places[positionOf(handle)] = place;
    return places;
  };

  const archived = new Set(board.archivedHandles);
  const cards = inPick.filter(({ finished }) => !finished).concat(inLatest.filter(({ finished }) => finished));
  const groups = groupBy(cards, (each) =>
    [each.type, each.board, each.column, each.status, archived.has(each)].join('\n'),
  );
  const kinds: Kind[] = [];
  const kindOfRow = new Uint32Array(rowCount);
  const byKind: number[] = [];
  for (const group of groups.values()) {
    const first = group[0] as ItemHandle;
    kinds.push({ ...kindOf(first), isArchived: archived.has(first), from: byKind.length, count: group.length });
    for (const position of group.map(positionOf)) {
      kindOfRow[inScan[position]?.row as number] = kinds.length;
      byKind.push(position);
    }
  }
  return {
    kinds,
    kindOfRow,
    byKind: Uint32Array.from(byKind),
    list: standing(sortItems(handles, orders.list)),
    pick: standing(inPick),
    latest: standing(inLatest),
    ...describeTerms(inPick, positionOf),
  };
}

function describeTerms(
  handles: readonly ItemHandle[],
  positionOf: (handle: ItemHandle) => number,
): Pick<Numbers, 'terms' | 'starts' | 'positions'> {
  const postings = new Map<number, number[]>();
  for (const handle of handles) {
    const position = positionOf(handle);
    for (const hash of Array.from(termsOf(handle), hashOfTerm)) {
      const known = postings.get(hash);
      if (!known) postings.set(hash, [position]);
      else if (known.at(-1) !== position) known.push(position);
    }
  }
  const terms = Uint32Array.from(postings.keys()).sort();
  const lists = Array.from(terms, (hash) => postings.get(hash) as number[]);
  const starts = new Uint32Array(terms.length + 1);
  for (const [index, { length }] of lists.entries()) starts[index + 1] = (starts[index] as number) + length;
  return { terms, starts, positions: Uint32Array.from(lists.flat()) };
}

function kindOf({ item }: ItemHandle): Pick<Kind, 'type' | 'board' | 'column'> {
  const column = { id: item.column, status: item.status, closed: item.finished };
  return {
    type: item.type,
    board: { name: item.board },
    column: item.inExtraColumn ? { ...column, extra: true } : column,
  };
}
