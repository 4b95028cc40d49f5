import type { FieldDeclaration, Row } from '@yurtle-kanban/board/fields';
import type { TripleSource } from '../rdf/graph.ts';
import type { FileTriples, PackedTriples, Part } from './packed.ts';

export interface BoardContents {
  readonly items: readonly Row[];
  /** They add no triples, but links to them are still recognised. */
  readonly archived?: readonly Row[];
  /** `readItemTriples(item, text)[part]` for every item: all parts, or at least those that `partsNeeded` names. */
  readonly parts: ReadonlyMap<Part, readonly PackedTriples[]>;
  /** The triples of the files that are no items, by path. */
  readonly documents?: ReadonlyMap<string, FileTriples>;
  /** `config.fields`. */
  readonly fields?: FieldDeclaration[];
  readonly extra?: readonly TripleSource[];
}

export type Contents = Required<BoardContents>;

/** The files of two states of a board that are not the same in both. */
export interface Changes {
  readonly removed: Contents;
  readonly added: Contents;
  /** Whether an ID or a path may now name something else. */
  readonly renamed: boolean;
  readonly retitled: boolean;
}

export function withDefaults({
  archived = [],
  documents = new Map(),
  extra = [],
  fields = [],
  ...rest
}: BoardContents): Contents {
  return { ...rest, archived, documents, extra, fields };
}

/** Both states must have the same parts, and have been read with the same settings. */
export function findChanges(before: Contents, after: Contents): Changes {
  const positionBefore = positionFinder(before.items);
  const parts = Array.from(after.parts, ([part, files]) => ({ now: files, earlier: before.parts.get(part) }));
  const isKept = new Uint8Array(before.items.length);
  const addedAt: number[] = [];
  after.items.forEach(({ path, hash }, at) => {
    const was = positionBefore(path, at);
    const isSame = before.items[was]?.hash === hash && parts.every(({ now, earlier }) => now[at] === earlier?.[was]);
    if (isSame) isKept[was] = 1;
    else addedAt.push(at);
  });
  const removedAt = [...isKept.keys()].filter((at) => !isKept[at]);
  const removed = share(before, removedAt, after);
  const added = share(after, addedAt, before);
  return {
    removed,
    added,
    renamed: namesIn(removed) !== namesIn(added),
    retitled: added.items.some(({ title }, at) => title !== removed.items[at]?.title),
  };
}

/** Finds an item by its path, or gives -1. After most edits it is where it was, and no index is needed. */
function positionFinder(items: readonly Row[]): (path: string, guess: number) => number {
  let positions: Map<string, number> | undefined;
  return (path, guess) => {
    if (items[guess]?.path === path) return guess;
    positions ??= new Map(items.map((item, at) => [item.path, at]));
    return positions.get(path) ?? -1;
  };
}

/** The items at some positions, the documents that `other` lacks, and all that cannot be compared. */
function share(contents: Contents, positions: readonly number[], other: Contents): Contents {
  const pick = <Value>(values: readonly Value[]): Value[] => positions.map((at) => values[at] as Value);
  return {
    ...contents,
    items: pick(contents.items),
    parts: new Map(Array.from(contents.parts, ([part, files]) => [part, pick(files)])),
    documents: new Map([...contents.documents].filter(([path, triples]) => other.documents.get(path) !== triples)),
  };
}

function namesIn({ items, archived, documents }: Contents): string {
  const names = items.concat(archived).map(({ id, path, type }) => [id, path, type]);
  return JSON.stringify([names, items.length, [...documents.keys()]]);
}
