import type { Board } from '@yurtle-kanban/board';
import { Batch } from '@yurtle-kanban/board/batch';
import type { Change, Context } from '@yurtle-kanban/board/operations';

/** The writes of one run of a plugin's function. Its steps and reads take turns, even if it starts them all at once. */
export class Draft {
  readonly #batch: Batch;
  readonly #steps: Change<unknown>[] = [];
  #last: Promise<unknown> = Promise.resolve();

  constructor(context: Context) {
    this.#batch = new Batch(context);
  }

  /** As the steps so far leave it. */
  get board(): Board {
    return this.#batch.board;
  }

  step<Data>(plan: (context: Context) => Change<Data> | Promise<Change<Data>>): Promise<Change<Data>> {
    return this.read(async () => {
      const change = await this.#batch.step(plan);
      this.#steps.push(change);
      return change;
    });
  }

  read<Value>(work: (board: Board) => Value | Promise<Value>): Promise<Value> {
    const result = this.#last.then(() => work(this.board));
    this.#last = result.catch(() => {});
    return result;
  }

  /** All steps as one. Without a summary, those of the steps stand for it. */
  async change<Data>(said: string | undefined, data: Data): Promise<Change<Data>> {
    await this.#last;
    const summary = said?.trim() || this.#steps.map((step) => step.summary).join('; ') || 'Nothing to change';
    const [itemId, other] = new Set(this.#steps.flatMap((step) => step.itemId ?? []));
    const message = summary.split(/[\r\n\0]/)[0] as string;
    return { ...this.#batch.change(), message, summary, data, ...(itemId && !other && { itemId }) };
  }
}
