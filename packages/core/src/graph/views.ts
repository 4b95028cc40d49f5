import type { Quad } from '@rdfjs/types';
import { type Board, didYouMean, KanbanError, PRIORITIES, STATUSES } from '@yurtle-kanban/board';
import { metadataFields } from '@yurtle-kanban/board/fields';
import { decodeTriple, encodeTerm, itemNode, readValue, shortName } from '@yurtle-kanban/graph';
import { type ClassSchema, describeClasses, formatNeighbourhood, neighbourhood } from '@yurtle-kanban/graph/views';
import type { BoardStore } from '@yurtle-kanban/store';
import { localName } from '@yurtle-kanban/yurtle/text';
import { graphOf } from './loader.ts';
import type { ShowOptions } from './options.ts';

export async function allQuads(store: BoardStore, board: Board): Promise<Quad[]> {
  return Array.from((await graphOf(store, board)).triples(), decodeTriple);
}

export async function schema(store: BoardStore, board: Board, className: string | undefined): Promise<ClassSchema[]> {
  const classes = describeClasses(await graphOf(store, board), metadataFields(board.config));
  if (className === undefined) return classes;
  const wanted = className.replace(/^<(.*)>$/, '$1').toLowerCase();
  // `Hypothesis` is both kb:Hypothesis and hyp:Hypothesis.
  const found = classes.filter(({ name, iri }) =>
    [name, iri, localName(iri)].some((form) => form.toLowerCase() === wanted),
  );
  if (found.length > 0) return found;
  const suggestion = didYouMean(
    localName(className),
    classes.map(({ iri }) => localName(iri)),
  );
  throw new KanbanError('not_found', `Unknown class: ${className}`, {
    hint: suggestion ?? 'List them with: yurtle-kanban graph schema',
  });
}

export async function show(
  store: BoardStore,
  board: Board,
  name: string,
  { depth = 1, format = 'turtle' }: ShowOptions,
): Promise<string> {
  if (!Number.isInteger(depth) || depth < 0)
    throw new KanbanError('invalid_input', `The depth must be a whole number from 0 up, not ${depth}`);
  const value = readValue(name, (id) => board.find(id)?.id);
  const centre = value.termType === 'NamedNode' ? value : itemNode(board.require(name).id);
  const view = neighbourhood(await graphOf(store, board), encodeTerm(centre), depth);
  if (!view) throw new KanbanError('not_found', `The graph says nothing of ${name}`);
  return formatNeighbourhood(view, format);
}

export async function names(store: BoardStore, board: Board): Promise<string[]> {
  const graph = await graphOf(store, board);
  const resources = [...graph.predicates(), ...board.items.map(({ id }) => encodeTerm(itemNode(id)))].map(shortName);
  const vocabulary = describeClasses(graph).flatMap(({ name, properties }) => [
    name,
    ...properties.map((property) => property.name),
  ]);
  const values = [...STATUSES, ...PRIORITIES].map((value) => `kb:${value}`);
  return [...new Set([...resources, ...vocabulary, ...values])].sort();
}
