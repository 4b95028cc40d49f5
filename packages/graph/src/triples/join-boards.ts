import { iriPath, PREFIXES, turtleString } from '@yurtle-kanban/yurtle/text';
import { Graph, type TripleSource } from '../rdf/graph.ts';
import { BLANK_NAMESPACE, FILE_NAMESPACE, SOURCE_NAMESPACE } from '../rdf/namespaces.ts';
import { isLiteral, kb, type Term } from '../rdf/term.ts';
import { RESEARCH_NAMESPACES } from './names.ts';

export interface NamedGraph {
  readonly name: string;
  readonly graph: Graph;
}

const SOURCE = kb('source');

/** One graph of several projects, in which `kb:source` tells the project of each item. The first keeps its IRIs. */
export function joinBoards(own: NamedGraph, others: readonly NamedGraph[]): Graph {
  return new Graph([
    projectTriples(own, (term) => term),
    ...others.map((other) => projectTriples(other, renamer(other))),
  ]);
}

function projectTriples({ name, graph }: NamedGraph, rename: (term: Term) => Term): TripleSource {
  return {
    predicates: () => [...graph.predicates(), SOURCE],
    addTriples(predicate, add): void {
      if (predicate === SOURCE) for (const item of graph.column(kb('id')).keys()) add(rename(item), turtleString(name));
      for (const [subject, objects] of graph.column(predicate)) {
        for (const object of objects) add(rename(subject), rename(object));
      }
    },
  };
}

/** Renames a project's own things, so that equal IDs stay apart. The vocabulary is shared. */
function renamer({ name, graph }: NamedGraph): (term: Term) => Term {
  const home = `${SOURCE_NAMESPACE}${iriPath(name)}/`;
  const isItem = (id: string): boolean => graph.column(kb('id')).has(`<${PREFIXES.item}${id}>`);
  const moves: [from: string, to: string, applies?: (local: string) => boolean][] = [
    [PREFIXES.item, `${home}item/`],
    [FILE_NAMESPACE, `${home}file/`],
    [BLANK_NAMESPACE, `${BLANK_NAMESPACE}${iriPath(name)}:`],
    ['urn:', `${home}frontmatter/`, isItem],
  ];
  // Research items share their namespaces with classes, whose names hold no digit.
  for (const [type, namespace] of RESEARCH_NAMESPACES) {
    moves.push([namespace, `${home}${type}/`, (local) => /\d/.test(local) || isItem(local)]);
  }
  return (term) => {
    const move = isLiteral(term) ? undefined : moves.find(([from]) => term.startsWith(from, 1));
    if (!move) return term;
    const [from, to, applies] = move;
    const local = term.slice(from.length + 1, -1);
    return applies && !applies(local) ? term : `<${to}${local}>`;
  };
}
