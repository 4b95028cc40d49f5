// Terms that are valid SPARQL, and still cannot match what was meant: `kb:status "ready"`, `a kb:bug`, `item:feat-1`.
import { closestChoice, idKey, PRIORITIES, readStatus, STATUSES } from '@yurtle-kanban/board';
import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import type { Graph } from '../rdf/graph.ts';
import { expandName } from '../rdf/namespaces.ts';
import { decodeTerm, isBlank, isLiteral, kb, RDF_TYPE, shortName, type Term } from '../rdf/term.ts';
import { classTerm } from '../triples/names.ts';
import { CLASS_NAMES } from '../views/ontology.ts';
import type { PreparedQuery } from './prepare.ts';

/** Each doubt costs a search of a column, and a long list of them helps nobody. */
const MOST_CHECKED = 50;

/** A warning for each such term, with the one that was meant. `types` are the board's, whether or not it has such items. */
export function unmatchableTerms(query: PreparedQuery, graph: Graph, types: readonly string[] = []): string[] {
  const vocabularies = new Map<Term, Term[]>([
    [kb('status'), STATUSES.map(kb)],
    [kb('priority'), PRIORITIES.map(kb)],
    [RDF_TYPE, [...CLASS_NAMES.map((name) => `<${expandName(name)}>`), ...types.map(classTerm)]],
  ]);
  const patterns = [...new Map(query.needs.joins.flat().map((need) => [need.join(' '), need])).values()];
  const judge = (predicate: Term, term: Term, isOrder = false): string | undefined =>
    predicate.startsWith('?') ? undefined : doubtOf(graph, predicate, term, vocabularies.get(predicate), isOrder);

  const constants = patterns.filter(([, , object]) => !object.startsWith('?')).slice(0, MOST_CHECKED);
  const compared = query.comparisons.slice(0, MOST_CHECKED).map(({ variable, term, isOrder }) => {
    const doubts = patterns.flatMap(([, predicate, object]) =>
      object === variable ? [judge(predicate, term, isOrder)] : [],
    );
    // In a union, one of the variable's patterns is enough.
    return doubts.includes(undefined) ? undefined : doubts[0];
  });
  const named = [
    ...patterns.flatMap(([subject, , object]) => [subject, object]),
    ...query.described,
    ...query.needs.nodes,
  ];
  const warnings = [
    ...constants.map(([, predicate, object]) => judge(predicate, object)),
    ...compared,
    ...[...named, ...query.comparisons.map(({ term }) => term)]
      .slice(0, MOST_CHECKED)
      .map((term) => unknownItem(graph, term)),
  ];
  return [...new Set(warnings.filter((warning) => warning !== undefined))];
}

/** A value that could be there and is not, such as a status that no item has today, raises no doubt. */
function doubtOf(
  graph: Graph,
  predicate: Term,
  term: Term,
  vocabulary: Term[] | undefined,
  isOrder: boolean,
): string | undefined {
  if (vocabulary?.includes(term) || graph.search(predicate, { fits: (object) => object === term }).size > 0)
    return undefined;
  const used = new Set<Term>();
  for (const objects of graph.column(predicate).values())
    for (const object of objects) if (!isBlank(object)) used.add(object);
  const values = [...new Set([...(vocabulary ?? []), ...used])];
  const [kind, text] = [kindOf(term), fold(term)];
  const isOwnKind = values.some((value) => kindOf(value) === kind);
  // Numbers and times have many spellings, and an item that does not exist has a warning of its own.
  if (values.length === 0 || (isOwnKind && (isOrder || !['text', 'iri'].includes(kind) || isItem(term))))
    return undefined;

  const status = predicate === kb('status') && readStatus(textOf(term));
  const isClosed = vocabulary !== undefined && (isLiteral(term) || term.startsWith(PREFIXES.kb, 1));
  const closest = isClosed ? closestChoice(text, values.map(fold)) : undefined;
  const meant =
    values.find((value) => fold(value) === text) ??
    (status ? kb(status) : values.find((value) => fold(value) === closest));
  if (!meant && isOwnKind && !isClosed) return undefined;
  const advice = meant
    ? `Did you mean ${show(meant)}?`
    : `Its values are written like ${values.slice(0, 3).map(show).join(', ')}`;
  const name = predicate === RDF_TYPE ? 'the type' : shortName(predicate);
  return isOrder
    ? `${name} cannot be compared with ${show(term)}. ${advice}`
    : `Nothing has ${name} ${show(term)}. ${advice}`;
}

/** Another spelling of an item's ID. A link may lead to an item that is gone, so any other name may be meant. */
function unknownItem(graph: Graph, term: Term): string | undefined {
  if (!(isItem(term) || /^kb:[^/]*\d$/.test(isLiteral(term) || term.startsWith('?') ? '' : shortName(term))))
    return undefined;
  if (graph.search(kb('id'), { subjects: new Set([term]) }).size > 0) return undefined;
  const key = idKey(textOf(term));
  const meant = [...graph.column(kb('id')).keys()].find((item) => idKey(textOf(item)) === key);
  return meant && `No item is named ${show(term)}. Did you mean ${show(meant)}?`;
}

function isItem(term: Term): boolean {
  return !isLiteral(term) && term.startsWith(PREFIXES.item, 1);
}

/** Terms of two kinds are never equal. */
function kindOf(term: Term): string {
  if (!isLiteral(term)) return 'iri';
  const type = /\^\^<.*[#/](\w+)>$/.exec(term.slice(term.lastIndexOf('"')))?.[1] ?? 'text';
  return /int|decimal|double|float|long|short|byte/i.test(type) ? 'number' : type;
}

function textOf(term: Term): string {
  return isLiteral(term)
    ? decodeTerm(term).value
    : term.slice(Math.max(term.lastIndexOf('/'), term.lastIndexOf('#')) + 1, -1);
}

/** Equal for `"In progress"`, `kb:inProgress` and `kb:in_progress`, and for two spellings of an ID. */
function fold(term: Term): string {
  return idKey(textOf(term).replace(/^kb:|^item:/, '')).replace(/[\s_-]/g, '');
}

function show(term: Term): string {
  if (isLiteral(term)) return term.replace(/(?<="\^\^)<[^<>"]*>$/, shortName);
  return term === `<${shortName(term)}>` ? term : shortName(term);
}
