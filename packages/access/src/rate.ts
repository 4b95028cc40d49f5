const MINUTE = 60_000;
const MOST_TRACKED = 10_000;

/** So many turns a minute for each name. A minute's turns may come all at once. */
export class RateLimit {
  readonly #perMinute: number;
  readonly #now: () => number;
  /** The least recent first. */
  readonly #buckets = new Map<string, { turns: number; at: number }>();

  constructor(perMinute: number, now: () => number = () => performance.now()) {
    this.#perMinute = perMinute;
    this.#now = now;
  }

  /** Takes a turn and gives 0, or else the whole seconds until there is one. */
  take(name: string): number {
    const at = this.#now();
    const last = this.#buckets.get(name) ?? { turns: this.#perMinute, at };
    const turns = Math.min(this.#perMinute, last.turns + ((at - last.at) * this.#perMinute) / MINUTE);
    this.#buckets.delete(name);
    this.#buckets.set(name, { turns: turns >= 1 ? turns - 1 : turns, at });
    if (this.#buckets.size > MOST_TRACKED) this.#buckets.delete(this.#buckets.keys().next().value as string);
    return turns >= 1 ? 0 : Math.ceil(((1 - turns) * MINUTE) / this.#perMinute / 1000);
  }
}
