import type { BoardStore } from '../store.ts';

export class ExchangeArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }
}
