import type { Run } from './types.ts';

const MOST_ITEMS = 5;

/** The failures since the last success. When every item fails, the fault is the command's, and bouncing would hide that. */
export class Streak {
  /** The items that have one attempt left, or none. They wait until others have shown whether the command works. */
  readonly worn: Set<string> = new Set();
  readonly #attempts: number;

  constructor(attempts: number) {
    this.#attempts = attempts;
  }

  add({ id, outcome }: Run, attempt: number): void {
    if (outcome === 'review' || outcome === 'finished' || outcome === 'moved') this.worn.clear();
    if ((outcome === 'released' || outcome === 'bounced') && attempt >= this.#attempts - 1) this.worn.add(id);
  }

  get isTooLong(): boolean {
    return this.worn.size >= MOST_ITEMS;
  }
}
