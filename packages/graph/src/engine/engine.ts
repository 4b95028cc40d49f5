import { KanbanError } from '@yurtle-kanban/board';
import type { Graph } from '../rdf/graph.ts';
import type { QueryResult } from '../results/result.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { looksBasic } from '../sparql/tokens.ts';
import { describeAnswer, readAnswer } from './answer.ts';
import { answerDirectly } from './direct.ts';
import { FederatedEngine, type OutsideSource } from './federation.ts';
import { LocalEngine } from './local-engine.ts';
import type { Fetch } from './relay.ts';
import { tooSlow } from './thread.ts';

const DEFAULT_TIMEOUT_SECONDS = 30;

export interface RunOptions {
  /** Seconds after which the engine is stopped. The default is 30. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Lets the query call the endpoints that it names with SERVICE. */
  readonly allowRemote?: boolean | undefined;
  /** If there are any, Comunica answers over the graph and these. */
  readonly outside?: readonly OutsideSource[] | undefined;
  /** Makes the requests to endpoints, in place of Node's own `fetch`. */
  readonly fetch?: Fetch | undefined;
}

/** Answers queries, in turn. It keeps what it has loaded, but never keeps the process alive. */
export class SparqlEngine {
  readonly #local = new LocalEngine();
  readonly #federated = new FederatedEngine();
  #queue: Promise<unknown> = Promise.resolve();

  /** Lets the engine load on its own thread while the caller reads the board. `run` does not depend on it. */
  warmUp(sparql?: string): void {
    if (sparql === undefined || !looksBasic(sparql)) this.#local.start();
  }

  async run(graph: Graph, query: PreparedQuery, options: RunOptions = {}): Promise<QueryResult> {
    const { timeout = DEFAULT_TIMEOUT_SECONDS, signal, allowRemote, outside = [] } = options;
    if (!(timeout > 0))
      throw new KanbanError('invalid_input', `The timeout must be a number of seconds above 0, not ${timeout}`);
    if (query.usesService && !allowRemote) {
      throw new KanbanError('refused', 'SERVICE is refused: it would send data to another machine', {
        hint: 'On the command line, --allow-remote permits it.',
      });
    }
    const isFederated = outside.length > 0 || query.usesService;
    const deadline = Date.now() + timeout * 1000;
    const direct = isFederated || signal?.aborted ? undefined : answerDirectly(graph, query);
    if (direct && Date.now() > deadline) throw tooSlow(timeout);
    if (direct) return direct;

    const limits = { timeoutSeconds: timeout, signal, fetch: options.fetch };
    const turn = this.#queue.then(() =>
      isFederated ? this.#federated.answer(graph, query, outside, limits) : this.#local.answer(graph, query, limits),
    );
    this.#queue = Promise.allSettled([turn]);
    return query.form === 'describe' && !isFederated
      ? describeAnswer(await turn, query, graph)
      : readAnswer(await turn, query);
  }

  /** Frees the engine's memory. A later query starts it again. */
  close(): void {
    this.#local.close();
    this.#federated.close();
  }
}
