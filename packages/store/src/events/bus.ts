import type { BoardEvent, EventType } from '@yurtle-kanban/board';

/** One type of event, a family such as `item.*`, or `*` for all. */
export type EventPattern = EventType | '*' | (EventType extends `${infer Family}.${string}` ? `${Family}.*` : never);

export type EventListener = (event: BoardEvent) => unknown;

/** Tells subscribers of each landed change, in order. One that fails is reported and undoes nothing. */
export class EventBus {
  readonly #subscriptions = new Set<{ pattern: EventPattern; listener: EventListener }>();
  readonly #warn: (message: string) => void;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** Returns the function that ends the subscription. */
  on(pattern: EventPattern, listener: EventListener): () => void {
    const subscription = { pattern, listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  async publish(event: BoardEvent): Promise<void> {
    for (const { pattern, listener } of [...this.#subscriptions]) {
      if (pattern.endsWith('*') ? !event.type.startsWith(pattern.slice(0, -1)) : event.type !== pattern) continue;
      try {
        await listener(event);
      } catch (error) {
        this.#warn(`A subscriber to ${event.type} failed: ${error instanceof Error ? error.message : error}`);
      }
    }
  }
}
