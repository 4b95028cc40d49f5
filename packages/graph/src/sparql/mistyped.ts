import { closestChoice } from '@yurtle-kanban/board';
import type { Graph } from '../rdf/graph.ts';
import { FIELD_NAMESPACE } from '../rdf/namespaces.ts';
import { shortName } from '../rdf/term.ts';
import { PROPERTY_NAMES } from '../views/ontology.ts';
import type { PreparedQuery } from './prepare.ts';

/** A warning for each `kb:` or `field:` predicate of a query that is neither in the vocabulary nor in the graph. */
export function mistypedPredicates({ needs }: PreparedQuery, graph: Graph): string[] {
  const predicates = new Set(needs.joins.flat().map(([, predicate]) => predicate));
  const known = PROPERTY_NAMES.filter((name) => name.startsWith('kb:')).map((name) => name.slice('kb:'.length));
  return [...predicates].flatMap((predicate) => {
    if (predicate.startsWith(FIELD_NAMESPACE, 1)) {
      const advice = 'Only declared fields have one. List them with: yurtle-kanban graph schema';
      return graph.predicates().includes(predicate)
        ? []
        : `Nothing has the predicate ${shortName(predicate)}. ${advice}`;
    }
    const [, name] = /^kb:(.*)/.exec(shortName(predicate)) ?? [];
    if (name === undefined || known.includes(name) || graph.column(predicate).size > 0) return [];
    const closest = closestChoice(name, known);
    const advice = closest ? `Did you mean kb:${closest}?` : 'List them with: yurtle-kanban graph schema WorkItem';
    return `Nothing has the predicate kb:${name}. ${advice}`;
  });
}
