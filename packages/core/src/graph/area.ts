import type { BoardStore } from '../store.ts';

export class GraphArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }
}
