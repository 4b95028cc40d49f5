import type { BoardStore } from '../store.ts';

export class TeamArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }
}
