import type { Item } from '@yurtle-kanban/board';
import { iriPath, turtleString } from '@yurtle-kanban/yurtle/text';
import { closedDay, updatedDay } from '../language/days.ts';
import type { TripleSource } from '../rdf/graph.ts';
import { kb, OWL_SAME_AS, RDF_TYPE, type Term, typed } from '../rdf/term.ts';
import type { Directory } from './directory.ts';
import { classTerm, itemTerm, researchTerm } from './names.ts';

type Value = Term | false | null;

/** The fields that have at most one value. */
export const SINGLE_FIELDS: ReadonlyMap<Term, (item: Item) => Value> = new Map<Term, (item: Item) => Value>([
  [RDF_TYPE, (item) => classTerm(item.type)],
  [kb('id'), (item) => text(item.id)],
  [kb('numericId'), (item) => typed(/\d+/.exec(item.id)?.[0].replace(/^0+\B/, '') ?? 0, 'integer')],
  [kb('title'), (item) => text(item.title)],
  [kb('status'), (item) => kb(item.status)],
  [kb('finished'), (item) => typed(item.finished, 'boolean')],
  [kb('priority'), (item) => item.priority && kb(iriPath(item.priority))],
  [kb('priorityRank'), (item) => item.priorityRank !== null && typed(item.priorityRank, 'integer')],
  [kb('assignee'), (item) => text(item.assignee)],
  [kb('created'), (item) => date(item.created)],
  [kb('updatedOn'), (item) => date(updatedDay(item))],
  [kb('closedOn'), (item) => date(closedDay(item))],
  [kb('resolution'), (item) => text(item.resolution)],
  [kb('valueSummary'), (item) => text(item.valueSummary)],
  [kb('computeRequirement'), (item) => text(item.computeRequirement)],
  [kb('board'), (item) => text(item.board)],
  [kb('file'), (item) => text(item.path)],
]);

const LIST_FIELDS = new Map<Term, (item: Item, directory: Directory) => Term[]>([
  [kb('tag'), (item) => item.tags.map(turtleString)],
  [kb('dependsOn'), (item, directory) => item.dependsOn.map((entry) => directory.reference(entry))],
  [kb('related'), (item, directory) => item.related.map((entry) => directory.reference(entry))],
  [kb('supersededBy'), (item, directory) => item.supersededBy.map((entry) => directory.reference(entry))],
]);

/** What the board knows of its items without opening a file. */
export function fieldTriples(items: readonly Item[], directory: Directory): TripleSource {
  const subjects = items.map((item) => itemTerm(item.id));
  return {
    predicates: () => [...SINGLE_FIELDS.keys(), ...LIST_FIELDS.keys(), OWL_SAME_AS],
    addTriples(predicate, add): void {
      const single = SINGLE_FIELDS.get(predicate);
      const list = LIST_FIELDS.get(predicate);
      items.forEach((item, i) => {
        const subject = subjects[i] as Term;
        const value = single?.(item);
        if (value) add(subject, value);
        if (list) for (const entry of list(item, directory)) add(subject, entry);
        const alias = predicate === OWL_SAME_AS && researchTerm(item);
        if (alias) add(alias, subject);
      });
    },
  };
}

function text(value: string | null): Value {
  return value && turtleString(value);
}

function date(day: string | null): Value {
  return day && typed(day, 'date');
}
