import type { BoardStore } from '../store.ts';

export class ResearchArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }
}
