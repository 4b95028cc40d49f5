import { DEFAULT_PRIORITY } from '@yurtle-kanban/board';
import { BUILT_IN, equalityKey } from '@yurtle-kanban/board/fields';
import { iriPath, turtleString } from '@yurtle-kanban/yurtle/text';
import { prefixedName } from '../rdf/namespaces.ts';
import type { Term } from '../rdf/term.ts';
import { classTerm, itemTerm } from '../triples/names.ts';
import { type Condition, type Filter, type Filters, namesStatus } from './filter.ts';

type Sayable = Exclude<Filter, { field: 'rule' }>;

const DAY_PREDICATES = { created: 'kb:created', closed: 'kb:closedOn', updated: 'kb:updatedOn' };

/** A query for the items that pass the filters, to read or to build on. Empty when SPARQL cannot say one of them. */
export function filtersAsSparql(filters: Filters): string {
  if (!filters.every(isSayable)) return '';
  const tests = filters.map((group) => `  FILTER(${group.map(testOf).join('\n    || ')})\n`);
  const item = '  ?item kb:id ?id ; kb:title ?title ; kb:numericId ?number .\n';
  return `SELECT ?id ?title WHERE {\n${item}${tests.join('')}}\nORDER BY DESC(?number)`;
}

function isSayable(group: readonly Filter[]): group is readonly Sayable[] {
  return group.every(({ field }) => field !== 'rule');
}

function testOf(filter: Sayable): string {
  if (filter.field !== 'number') return `${filter.negated ? 'NOT ' : ''}EXISTS { ${patternOf(filter)} }`;
  const range = rangeOf('?number', filter, String);
  return filter.negated ? `!(${range})` : range;
}

function patternOf(condition: Exclude<Condition, { field: 'number' | 'rule' }>): string {
  switch (condition.field) {
    case 'finished':
      return '?item kb:finished true';
    case 'assigned':
      return '?item kb:assignee ?assignee';
    case 'status':
      return namesStatus(condition.value)
        ? `?item kb:status kb:${condition.value}`
        : `?item kb:column ${turtleString(condition.value)}`;
    case 'type':
      return `?item a ${short(classTerm(condition.value))}`;
    case 'priority': {
      const name = turtleString(iriPath(condition.value).toLowerCase());
      const test = `LCASE(STRAFTER(STR(COALESCE(?priority, kb:${DEFAULT_PRIORITY})), STR(kb:))) = ${name}`;
      return `?item kb:id ?id OPTIONAL { ?item kb:priority ?priority } FILTER(${test})`;
    }
    case 'holder':
      return holderPattern(condition.value);
    case 'assignee':
    case 'tag': {
      const { field, value } = condition;
      if (condition.exact && field === 'assignee') return holderPattern(value);
      if (condition.exact) return `?item kb:tag ?tag FILTER(LCASE(?tag) = ${turtleString(value)})`;
      return `?item kb:${field} ?${field} FILTER(CONTAINS(LCASE(?${field}), ${turtleString(value)}))`;
    }
    case 'dependsOn':
      return `?item kb:dependsOn ${short(itemTerm(condition.value))}`;
    case 'blocks':
      return `${short(itemTerm(condition.value))} kb:dependsOn ?item`;
    default:
      return `?item ${DAY_PREDICATES[condition.field]} ?day FILTER(${rangeOf('?day', condition, (day) => `"${day}"^^xsd:date`)})`;
  }
}

/** One of the names between the commas, with or without an @. */
function holderPattern(name: string): string {
  const names = 'REPLACE(CONCAT(",", LCASE(?assignee), ","), " *, *@?", ",")';
  return `?item kb:assignee ?assignee FILTER(CONTAINS(${names}, ${turtleString(`,${equalityKey(BUILT_IN.assignee, name)},`)}))`;
}

function rangeOf<T>(
  variable: string,
  { from, to }: { from: T | null; to: T | null },
  write: (value: T) => string,
): string {
  const bounds = [from !== null && `${variable} >= ${write(from)}`, to !== null && `${variable} <= ${write(to)}`];
  return bounds.filter(Boolean).join(' && ');
}

function short(term: Term): string {
  return prefixedName(term.slice(1, -1)) ?? term;
}
