import type { Board } from '@yurtle-kanban/board';
import { asKanbanError } from '@yurtle-kanban/store';
import type { KanbanService } from '../service.ts';
import { FolderWatch } from './folder-watch.ts';

interface Subscriber {
  onChange(): void;
  onClose(): void;
}

/** Lets an editor's save or a checkout finish before the board is read. */
const SETTLE_MS = 60;
/** Network drives and some containers send no events. */
const REGULAR_LOOK_MS = 3000;
/** However large the board is, the regular look takes at most one part in this many of the time. */
const IDLE_RATIO = 40;

/** Tells subscribers when the board has changed, whoever changed it. It does nothing while there are none. */
export class ChangeFeed {
  readonly #service: KanbanService;
  readonly #warn: (message: string) => void;
  readonly #subscribers = new Set<Subscriber>();
  readonly #folders = new FolderWatch(() => this.#lookWithin(SETTLE_MS));
  /** The last board, or why there is none. */
  #seen: Board | string | undefined;
  #next: { at: number; timer: NodeJS.Timeout } | undefined;

  constructor(service: KanbanService, warn: (message: string) => void) {
    this.#service = service;
    this.#warn = warn;
  }

  /** Resolves, to the function that ends the subscription, once no later change can be missed. */
  async subscribe(subscriber: Subscriber): Promise<() => void> {
    this.#subscribers.add(subscriber);
    await this.#look(subscriber);
    return () => {
      this.#subscribers.delete(subscriber);
      if (this.#subscribers.size === 0) this.#rest();
    };
  }

  close(): void {
    for (const subscriber of this.#subscribers) subscriber.onClose();
    this.#subscribers.clear();
    this.#rest();
  }

  async #look(newcomer?: Subscriber): Promise<void> {
    const started = performance.now();
    const board = await this.#service.load().catch((error: Error) => (asKanbanError(error) ?? error).message);
    if (this.#subscribers.size === 0) return;
    const hasChanged = board !== this.#seen;
    this.#seen = board;
    if (typeof board !== 'string') this.#folders.follow(board);
    else if (hasChanged) this.#warn(board);
    if (hasChanged) for (const subscriber of this.#subscribers) if (subscriber !== newcomer) subscriber.onChange();
    this.#lookWithin(Math.max(REGULAR_LOOK_MS, (performance.now() - started) * IDLE_RATIO));
  }

  #lookWithin(delay: number): void {
    const at = performance.now() + delay;
    if (this.#next && this.#next.at <= at) return;
    clearTimeout(this.#next?.timer);
    const timer = setTimeout(() => {
      this.#next = undefined;
      void this.#look();
    }, delay);
    this.#next = { at, timer };
  }

  #rest(): void {
    clearTimeout(this.#next?.timer);
    this.#next = undefined;
    this.#folders.stop();
  }
}
