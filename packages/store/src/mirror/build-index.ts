import { Board, type BoardSource, type FileFacts, type ScannedFile, sortItems } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { type ItemHandle, type Standing, standingOrders, termsOf } from '@yurtle-kanban/board/staging';
import { encodeRows } from '../cache/file-rows.ts';
import { scanned } from '../own-branch/source.ts';
import type { Tree, TreeEntry } from '../own-branch/tree.ts';
import { type Copies, NOWHERE, SPOT_SIZE, type Spot } from './copies.ts';
import { encodeIndex, hashOfTerm, type Kind, type Numbers, settingsKey } from './index-file.ts';

/** What an earlier index has of a file with the same content. */
export interface Earlier {
  factsOf(file: TreeEntry): FileFacts | undefined;
  spotOf(file: TreeEntry): Spot | undefined;
}

const NO_FACTS = {} as FileFacts;
const SPARE_BYTES = 2 ** 20;

/** Reads and parses only the files that are new. */
export function buildIndex(tree: Tree, frame: Omit<BoardSource, 'files'>, copies: Copies, earlier: Earlier): Buffer {
  const { config } = frame;
  const files = tree
    .below('')
    .map((file, row) => ({ ...file, row, facts: NO_FACTS, spot: earlier.spotOf(file), stamp: [] }));
  const inScan = scanned(config, files);
  for (const file of inScan) file.facts = earlier.factsOf(file) ?? NO_FACTS;

  const used = files.reduce((sum, { spot }) => sum + (spot?.[1] ?? 0), 0);
  const anew = copies.size < used || copies.size > 2 * used + SPARE_BYTES || used === 0;
  const unparsed = new Set(inScan.filter(({ facts }) => facts === NO_FACTS));
  const needed = files.filter((file) => anew || !file.spot || unparsed.has(file));
  const contents = copies.read(needed, ({ spot }) => spot ?? NOWHERE);
  for (const file of unparsed) file.facts = readFacts(contents.get(file.hash) as Uint8Array);
  const added = copies.add(contents, anew);
  const spots = new Uint32Array(files.length * SPOT_SIZE);
  for (const { row, hash, spot } of files) spots.set(added.get(hash) ?? spot ?? NOWHERE, row * SPOT_SIZE);

  const board = new Board({ ...frame, files: inScan });
  const { kinds, ...numbers } = describeItems(board, inScan);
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
  inScan: readonly ScannedFile[],
): Omit<Numbers, 'spots' | 'rowAt'> & { kinds: Kind[] } {
  const positionOf = new Map(inScan.map(({ path }, position) => [path, position]));
  const handles = board.handles.concat(board.archivedHandles);
  const kinds = new Map<string, { number: number; kind: Kind }>();
  const kindAt = new Uint32Array(inScan.length);
  const postings = new Map<number, number[]>();
  for (const [index, handle] of handles.entries()) {
    const [position, isArchived] = [positionOf.get(handle.path) as number, index >= board.handles.length];
    const key = [handle.type, handle.board, handle.column, handle.status, isArchived].join('\n');
    if (!kinds.has(key)) kinds.set(key, { number: kinds.size + 1, kind: kindOf(handle, isArchived) });
    kindAt[position] = kinds.get(key)?.number as number;
    for (const hash of Array.from(termsOf(handle), hashOfTerm)) {
      const known = postings.get(hash);
      if (!known) postings.set(hash, [position]);
      else if (known.at(-1) !== position) known.push(position);
    }
  }
  const standing = (name: Standing): Uint32Array => {
    const places = new Uint32Array(inScan.length);
    for (const [place, { path }] of sortItems(handles, standingOrders(board.config)[name]).entries()) {
      places[positionOf.get(path) as number] = place;
    }
    return places;
  };
  const terms = Uint32Array.from(postings.keys()).sort();
  const lists = Array.from(terms, (hash) => postings.get(hash) as number[]);
  const starts = new Uint32Array(terms.length + 1);
  for (const [index, { length }] of lists.entries()) starts[index + 1] = (starts[index] as number) + length;
  return {
    kinds: Array.from(kinds.values(), ({ kind }) => kind),
    kindAt,
    list: standing('list'),
    pick: standing('pick'),
    latest: standing('latest'),
    terms,
    starts,
    positions: Uint32Array.from(lists.flat()),
  };
}

function kindOf({ item }: ItemHandle, isArchived: boolean): Kind {
  const column = { id: item.column, status: item.status, closed: item.finished };
  return {
    type: item.type,
    board: { name: item.board },
    column: item.inExtraColumn ? { ...column, extra: true } : column,
    isArchived,
  };
}
