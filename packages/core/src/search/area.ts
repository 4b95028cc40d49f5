import type { BoardStore } from '../store.ts';

export class SearchArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }
}
