import type { Item } from '@yurtle-kanban/board';
import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { Graph, listedTriples, type TripleSource } from '../rdf/graph.ts';
import { decodeTerm, isLiteral, kb, RDF_TYPE, type Triple } from '../rdf/term.ts';
import { Directory, isFileTerm } from './directory.ts';
import { fieldTriples, SINGLE_FIELDS } from './fields.ts';
import {
  COMMENT,
  DESCRIPTION,
  type FileTriples,
  LINKS_TO,
  PARTS,
  type PackedTriples,
  type Part,
  packedPredicates,
  partOf,
  unpack,
  unresolvedTriples,
} from './packed.ts';

export interface BoardContents {
  readonly items: readonly Item[];
  /** They add no triples, but links to them are still recognised. */
  readonly archived?: readonly Item[];
  /** `readItemTriples(item, text)[part]` for every item: all parts, or at least those that `partsNeeded` names. */
  readonly parts: ReadonlyMap<Part, readonly PackedTriples[]>;
  /** The triples of the files that are no items, by path. */
  readonly documents?: ReadonlyMap<string, FileTriples>;
  readonly extra?: readonly TripleSource[];
}

/** One graph of a board's fields, files and documents. */
export function boardGraph({ items, archived = [], parts, documents = new Map(), extra = [] }: BoardContents): Graph {
  const directory = new Directory(items, archived, [...documents.keys()]);
  const filesOf = (part: Part): PackedTriples[] => [
    ...(parts.get(part) ?? []),
    ...Array.from(documents.values(), (triples) => triples[part]),
  ];
  const packed: TripleSource = {
    predicates: () => PARTS.flatMap(filesOf).flatMap(packedPredicates),
    addTriples(predicate, add): void {
      for (const part of new Set([partOf(predicate, false), partOf(predicate, true)])) {
        for (const file of filesOf(part)) unpack(file, predicate, add);
      }
    },
  };
  const resolved = unresolvedTriples(filesOf('statements'))
    .map((triple) => resolve(triple, directory))
    .filter((triple) => !overrulesBoard(triple, directory));
  return new Graph([fieldTriples(items, directory), packed, listedTriples(resolved), ...extra]);
}

function resolve([subject, predicate, object]: Triple, directory: Directory): Triple {
  const isWikiLink = predicate === LINKS_TO && isLiteral(object);
  const target = isWikiLink ? directory.wikiTarget(decodeTerm(object).value) : directory.resolve(object);
  return [directory.resolve(subject), predicate, target];
}

/** Turtle may add to an item, but may not contradict its frontmatter or prose, nor invent an item. */
function overrulesBoard([subject, predicate, object]: Triple, directory: Directory): boolean {
  if (predicate === kb('id')) return true;
  const item = directory.itemNamed(subject);
  if (!item) return false;
  if (predicate === RDF_TYPE) return object.startsWith(PREFIXES.kb, 1) && !isFileTerm(object);
  return predicate === DESCRIPTION || predicate === COMMENT || Boolean(SINGLE_FIELDS.get(predicate)?.(item));
}
