import type { BoardStore } from '../store.ts';

export class AgentsArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }
}
