import { Worker } from 'node:worker_threads';
import { KanbanError } from '@yurtle-kanban/board';
import { type Fetch, RELAY_SCRIPT, type RelayedRequest, relay } from './relay.ts';

export interface Limits {
  readonly timeoutSeconds: number;
  readonly signal?: AbortSignal | undefined;
  /** Makes the requests of the script's `relayedFetch`. */
  readonly fetch?: Fetch | undefined;
}

interface Reply {
  readonly relayed?: RelayedRequest;
  readonly answer?: string;
  readonly fault?: string;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * An engine on a thread of its own. That is the only way to stop WebAssembly in the middle of its work, and it leaves
 * a server free to answer other requests meanwhile.
 */
export class EngineThread {
  readonly #worker: Worker;
  #settle: ((outcome: Reply | Error) => void) | undefined;
  #relay: ((request: RelayedRequest) => void) | undefined;
  #stopped = false;

  /**
   * `script` is CommonJS that defines `answer(request)` with the help of `library`, the module at `libraryPath`. As
   * text it needs no entry point of its own, and so runs the same from source, from tsc's output and from a bundle.
   */
  constructor(libraryPath: string, script: string) {
    const source = `
      const { parentPort, workerData } = require('node:worker_threads');
      const library = require(workerData);
      ${RELAY_SCRIPT}
      ${script}
      parentPort.on('message', async (request) => {
        try {
          parentPort.postMessage({ answer: await answer(request) });
        } catch (error) {
          if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) throw error;
          parentPort.postMessage({ fault: [error?.message ?? error, error?.cause?.message].filter(Boolean).join(': ') });
        }
      });`;
    this.#worker = new Worker(source, { eval: true, workerData: libraryPath, execArgv: [] });
    this.#worker.on('message', (reply: Reply) =>
      reply.relayed ? this.#relay?.(reply.relayed) : this.#settle?.(reply),
    );
    this.#worker.on('error', (error: Error) => {
      this.stop(
        new KanbanError('limit_exceeded', `The query engine gave up: ${error.message}`, {
          hint: 'The query may need too much memory. Check that its patterns share variables.',
        }),
      );
    });
    this.#worker.unref();
  }

  get stopped(): boolean {
    return this.#stopped;
  }

  /** One request at a time. Running out of time or being aborted stops the thread for good. */
  request(message: unknown, { timeoutSeconds, signal, fetch }: Limits): Promise<string> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => this.stop(tooSlow(timeoutSeconds)),
        Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS),
      );
      const abort = (): void => this.stop();
      signal?.addEventListener('abort', abort);
      const requests = new AbortController();
      this.#relay = fetch && ((request) => void relay(request, fetch, requests.signal));
      this.#settle = (outcome) => {
        requests.abort();
        this.#settle = undefined;
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
        if (outcome instanceof Error) reject(outcome);
        else if (outcome.answer === undefined)
          reject(new KanbanError('invalid_input', `The query failed: ${outcome.fault}`));
        else resolve(outcome.answer);
      };
      if (signal?.aborted) abort();
      else this.#worker.postMessage(message);
    });
  }

  stop(reason: Error = new KanbanError('refused', 'The query was cancelled')): void {
    this.#stopped = true;
    void this.#worker.terminate();
    this.#settle?.(reason);
  }
}

export function tooSlow(seconds: number): KanbanError {
  return new KanbanError('limit_exceeded', `The query was stopped at its limit of ${seconds} s`, {
    hint: 'Narrow it, or raise --timeout.',
  });
}
