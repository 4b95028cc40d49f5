import { KanbanError } from '@yurtle-kanban/core';
import type { MiddlewareHandler } from 'hono';

/** Lets a server finish the requests in hand, while it turns new ones away. */
export class Stopping {
  readonly #inHand = new Set<Promise<unknown>>();
  #hasBegun = false;

  /** Only a request that may write is waited for, however long its push takes. */
  readonly middleware: MiddlewareHandler = async (c, next) => {
    if (this.#hasBegun) {
      c.header('Connection', 'close');
      throw new KanbanError('busy', 'The server is stopping', { hint: 'Try again in a moment.' });
    }
    if (c.req.method === 'GET' || c.req.method === 'HEAD') return next();
    await this.waitFor(next());
  };

  waitFor(work: Promise<unknown>): Promise<unknown> {
    this.#inHand.add(work);
    return work.finally(() => this.#inHand.delete(work));
  }

  async finish(): Promise<void> {
    this.#hasBegun = true;
    await Promise.allSettled(this.#inHand);
  }
}
