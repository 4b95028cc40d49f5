import { KanbanError } from '@yurtle-kanban/board';
import type { Graph } from '../rdf/graph.ts';
import type { QueryResult } from '../results/result.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { describeAnswer, readAnswer } from './answer.ts';
import type { OutsideSource } from './federation.ts';
import { LocalEngine } from './local-engine.ts';

const DEFAULT_TIMEOUT_SECONDS = 30;

export interface RunOptions {
  /** Seconds after which the engine is stopped. The default is 30. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Lets the query call the endpoints that it names with SERVICE. */
  readonly allowRemote?: boolean | undefined;
  /** When given, Comunica answers over the graph and these. */
  readonly outside?: readonly OutsideSource[] | undefined;
}

/** Answers queries. It starts loading at once, keeps what it has loaded, and never keeps the process alive. */
export class SparqlEngine {
  readonly #local = new LocalEngine();

  async run(graph: Graph, query: PreparedQuery, options: RunOptions = {}): Promise<QueryResult> {
    const { timeout = DEFAULT_TIMEOUT_SECONDS, signal, allowRemote, outside } = options;
    if (!(timeout > 0))
      throw new KanbanError('invalid_input', `The timeout must be a number of seconds above 0, not ${timeout}`);
    if (query.usesService && !allowRemote) {
      throw new KanbanError('refused', 'SERVICE is refused: it would send data to another machine', {
        hint: 'On the command line, --allow-remote permits it.',
      });
    }
    const limits = { timeoutSeconds: timeout, signal };
    if (outside || query.usesService) {
      const { federatedAnswer } = await import('./federation.ts');
      return readAnswer(await federatedAnswer(graph, query, outside ?? [], limits), query);
    }
    const answer = await this.#local.answer(graph, query, limits);
    return query.form === 'describe' ? describeAnswer(answer, query, graph) : readAnswer(answer, query);
  }

  /** Frees the engine's memory. A later query starts it again. */
  close(): void {
    this.#local.close();
  }
}
