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
  [kb('column'), (item) => text(item.column)],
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

/** The fields that every item has. No file can add to them. */
export const REQUIRED_FIELDS: ReadonlySet<Term> = new Set(
  ['id', 'numericId', 'title', 'status', 'finished', 'board', 'file'].map(kb),
);

/** The lists whose entries name other items. */
export const REFERENCE_FIELDS: ReadonlyMap<Term, (item: Item) => readonly string[]> = new Map([
  [kb('dependsOn'), (item: Item) => item.dependsOn],
  [kb('related'), (item: Item) => item.related],
  [kb('supersededBy'), (item: Item) => item.supersededBy],
]);

const TAG = kb('tag');

/** What the board knows of its items without opening a file. */
export function fieldTriples(items: readonly Item[], directory: Directory): TripleSource {
  let subjects: Term[] | undefined;
  return {
    predicates: () => [...SINGLE_FIELDS.keys(), TAG, ...REFERENCE_FIELDS.keys(), OWL_SAME_AS],
    addTriples(predicate, add): void {
      const single = SINGLE_FIELDS.get(predicate);
      const references = REFERENCE_FIELDS.get(predicate);
      subjects ??= items.map((item) => itemTerm(item.id));
      subjects.forEach((subject, i) => {
        const item = items[i] as Item;
        const value = single?.(item);
        if (value) add(subject, value);
        if (predicate === TAG) for (const tag of item.tags) add(subject, turtleString(tag));
        if (references) for (const entry of references(item)) add(subject, directory.reference(entry));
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
