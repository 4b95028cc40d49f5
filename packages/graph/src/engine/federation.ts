import { createRequire } from 'node:module';
import { KanbanError } from '@yurtle-kanban/board';
import type { Graph } from '../rdf/graph.ts';
import type { Triple } from '../rdf/term.ts';
import { writeNTriples } from '../rdf/write.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { ROWS_FORMAT, TRIPLES_FORMAT } from './answer.ts';
import { selectTriples } from './select.ts';
import { EngineThread, type Limits } from './thread.ts';

/** Data beyond the boards: the text of an RDF file, or the address of a SPARQL endpoint or of an RDF document. */
export type OutsideSource =
  { readonly name: string; readonly text: string; readonly base: string } | { readonly url: string };

const PACKAGE = '@comunica/query-sparql';

const SCRIPT = `
  async function answer({ query, sources, format, relays }) {
    const engine = new library.QueryEngine();
    const context = relays ? { sources, fetch: relayedFetch } : { sources };
    const { data } = await engine.resultToString(await engine.query(query, context), format);
    return require('node:stream/consumers').text(data);
  }`;

const MEDIA_TYPES = new Map([
  ['ttl', 'text/turtle'],
  ['n3', 'text/n3'],
  ['nt', 'application/n-triples'],
  ['nq', 'application/n-quads'],
  ['trig', 'application/trig'],
  ['jsonld', 'application/ld+json'],
  ['rdf', 'application/rdf+xml'],
  ['owl', 'application/rdf+xml'],
]);

/** Comunica, over a graph and other sources together. It takes seconds to load, so its thread is kept. */
export class FederatedEngine {
  #thread: EngineThread | undefined;

  /** The engine's own serialisation of the answer. One query at a time. */
  answer(graph: Graph, query: PreparedQuery, outside: readonly OutsideSource[], limits: Limits): Promise<string> {
    const others = outside.map(toComunicaSource);
    if (!this.#thread || this.#thread.stopped) this.#thread = new EngineThread(findComunica(), SCRIPT);
    const triples = writeNTriples(neededTriples(graph, query, outside.length > 0));
    const sources = [{ type: 'serialized', value: triples, mediaType: TRIPLES_FORMAT }, ...others];
    const format = query.form === 'select' || query.form === 'ask' ? ROWS_FORMAT : TRIPLES_FORMAT;
    return this.#thread.request({ query: query.standardText, sources, format, relays: !!limits.fetch }, limits);
  }

  close(): void {
    this.#thread?.stop();
  }
}

function neededTriples(graph: Graph, { needs, form }: PreparedQuery, joinsLeaveGraph: boolean): Triple[] {
  if (form === 'describe') return [...graph.triples()];
  const joins = joinsLeaveGraph ? needs.joins.flat().map((need) => [need]) : needs.joins;
  return [...selectTriples(graph, { ...needs, joins })].flatMap(([predicate, subjects]) =>
    [...subjects].flatMap((subject) =>
      graph.objects(subject, predicate).map((object): Triple => [subject, predicate, object]),
    ),
  );
}

function toComunicaSource(source: OutsideSource): object {
  if ('url' in source)
    return { type: mediaTypeOf(new URL(source.url).pathname) ? 'file' : 'sparql', value: source.url };
  const mediaType = mediaTypeOf(source.name);
  if (mediaType) return { type: 'serialized', value: source.text, mediaType, baseIRI: source.base };
  const endings = [...MEDIA_TYPES.keys()].map((ending) => `.${ending}`).join(', ');
  throw new KanbanError('invalid_input', `Not an RDF file: ${source.name}`, {
    hint: `Its name must end in one of ${endings}.`,
  });
}

function mediaTypeOf(name: string): string | undefined {
  return MEDIA_TYPES.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase());
}

function findComunica(): string {
  try {
    return createRequire(import.meta.url).resolve(PACKAGE);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    throw new KanbanError(
      'unavailable',
      'Endpoints, and RDF files other than Turtle, need Comunica, which is not installed',
      {
        hint: `Install it beside yurtle-kanban, with -g if that is global: npm install ${PACKAGE}@4.5`,
      },
    );
  }
}
