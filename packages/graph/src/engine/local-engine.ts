import { createRequire } from 'node:module';
import { type Column, sameTerms } from '../rdf/column.ts';
import type { Graph } from '../rdf/graph.ts';
import type { Term } from '../rdf/term.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { ROWS_FORMAT, TRIPLES_FORMAT } from './answer.ts';
import { type Selection, seesAnyPredicate, selectTriples } from './select.ts';
import { isPlainIri } from './sure-terms.ts';
import { EngineThread, type Limits } from './thread.ts';

/**
 * WebAssembly is compiled as it is first used, and optimised once it has run for a while. So until the first request
 * arrives the thread practises on a few made-up triples, after which it loads and answers about three times as fast.
 */
const PRACTICE = `
  let practiceRounds = 8;
  function practise() {
    if (practiceRounds-- <= 0) return;
    const scratch = new library.Store();
    const about = (_, n) => '<urn:s' + n + '> <urn:p> "text ' + n + '" .\\n<urn:s' + n + '> <urn:q> <urn:o> .\\n';
    scratch.load(Array.from({ length: 120 }, about).join(''), { format: '${TRIPLES_FORMAT}', lenient: true });
    scratch.query('SELECT * { ?s <urn:q> <urn:o> ; <urn:p> ?a, ?b }', { results_format: '${ROWS_FORMAT}' });
    scratch.free();
    setImmediate(practise);
  }
  setImmediate(practise);`;

const SCRIPT = `${PRACTICE}
  let store = new library.Store();
  function answer({ clear, remove, load, query, format }) {
    practiceRounds = 0;
    if (clear) {
      store.free();
      store = new library.Store();
    }
    for (const entry of remove) store.update('DELETE WHERE { ' + entry.join(' ') + ' ?object }');
    for (const triples of load) store.load(triples, { format: '${TRIPLES_FORMAT}', lenient: true });
    return store.query(query, { results_format: format });
  }`;

/** Removing is slower than loading, so past this many changes the store is filled anew. */
const MOST_REMOVALS = 2000;
const LINES_PER_LOAD = 20_000;
const REMEMBERED_ANSWERS = 8;

/** Oxigraph over a store that receives triples as queries need them, and follows a changing graph by its differences. */
export class LocalEngine {
  #thread: EngineThread | undefined;
  /** What the store holds of each predicate: the whole entries of some subjects. */
  readonly #held = new Map<Term, Map<Term, readonly Term[]>>();
  /** The predicates whose held entries have been compared with `#graph`. */
  readonly #compared = new Set<Term>();
  readonly #answers = new Map<string, string>();
  #graph: Graph | undefined;

  start(): EngineThread {
    if (this.#thread && !this.#thread.stopped) return this.#thread;
    this.#held.clear();
    this.#thread = new EngineThread(createRequire(import.meta.url).resolve('oxigraph'), SCRIPT);
    return this.#thread;
  }

  close(): void {
    this.#thread?.stop();
  }

  /** The engine's own serialisation of the answer. One query at a time. */
  async answer(graph: Graph, query: PreparedQuery, limits: Limits): Promise<string> {
    if (graph !== this.#graph) {
      this.#graph = graph;
      this.#answers.clear();
      this.#compared.clear();
    }
    const answer = this.#answers.get(query.localText) ?? (await this.#evaluate(graph, query, limits));
    if (query.repeatable) this.#answers.set(query.localText, answer);
    if (this.#answers.size > REMEMBERED_ANSWERS) this.#answers.delete(this.#answers.keys().next().value as string);
    return answer;
  }

  async #evaluate(graph: Graph, query: PreparedQuery, limits: Limits): Promise<string> {
    const thread = this.start();
    const selection = selectTriples(graph, query.needs);
    // Outdated triples of other predicates can stay until a query could see them.
    const visible = seesAnyPredicate(query.needs) ? this.#held : selection;
    const stale = [...visible.keys()].flatMap((predicate) => this.#dropStale(predicate, graph.column(predicate)));
    const clear = stale.length > MOST_REMOVALS || !stale.flat().every(isPlainIri);
    if (clear) this.#held.clear();
    const load = this.#takeMissing(graph, selection);
    const format = query.form === 'construct' ? TRIPLES_FORMAT : ROWS_FORMAT;
    try {
      const request = { clear, remove: clear ? [] : stale, load, query: query.localText, format };
      return await thread.request(request, limits);
    } catch (error) {
      // What the store holds after a failure is not known.
      thread.stop();
      throw error;
    }
  }

  /** Forgets the entries that differ in a newer column, and returns their subjects and predicates. */
  #dropStale(predicate: Term, column: Column): [Term, Term][] {
    const held = this.#held.get(predicate);
    const wasCompared = this.#compared.has(predicate);
    this.#compared.add(predicate);
    if (!held || wasCompared) return [];
    const stale: Term[] = [];
    held.forEach((objects, subject) => {
      if (!sameTerms(objects, column.get(subject))) stale.push(subject);
    });
    for (const subject of stale) held.delete(subject);
    return stale.map((subject) => [subject, predicate]);
  }

  /** Records the selection as held, and returns what was not, as N-Triples documents. */
  #takeMissing(graph: Graph, selection: Selection): string[] {
    const documents: string[] = [];
    let lines: string[] = [];
    for (const [predicate, subjects] of selection) {
      const held = this.#held.get(predicate) ?? new Map();
      this.#held.set(predicate, held);
      for (const subject of subjects) {
        if (held.has(subject)) continue;
        const objects = graph.objects(subject, predicate);
        held.set(subject, objects);
        for (const object of objects) lines.push(`${subject} ${predicate} ${object} .\n`);
        if (lines.length < LINES_PER_LOAD) continue;
        documents.push(lines.join(''));
        lines = [];
      }
    }
    return [...documents, lines.join('')];
  }
}
