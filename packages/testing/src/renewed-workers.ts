import { ForksPoolWorker, type PoolRunnerInitializer, type WorkerRequest } from 'vitest/node';

/** A worker grows with each file, and starts git the more slowly the larger it is. */
const FILES_PER_WORKER = 6;
const NAME = 'renewed';

class RenewedWorker extends ForksPoolWorker {
  override readonly name: string = NAME;
  #files = 0;

  override send(message: WorkerRequest): void {
    if (message.type === 'run') this.#files += message.context.files.length;
    super.send(message);
  }

  canReuse(): boolean {
    return this.#files < FILES_PER_WORKER;
  }
}

/** A pool for Vitest whose processes each run a few test files. */
export const renewedWorkers: PoolRunnerInitializer = {
  name: NAME,
  createPoolWorker: (options) => new RenewedWorker(options),
};
