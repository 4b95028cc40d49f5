import { type Agent, silenceUntil } from '@yurtle-kanban/board/team';
import { fetchAgentsOrWarn, knownAgent, removeSlots, sendHeartbeat } from '@yurtle-kanban/store/roster';
import { messageOf } from './faults.ts';
import type { Site } from './site.ts';

/** The heartbeats of a runner whose name, or one of whose slots, is registered. */
export class Pulse {
  /** When other clones last heard one. */
  sharedAt = 0;
  readonly #site: Site;
  readonly #name: string;
  readonly #slots: readonly string[];
  #triedAt = 0;
  #sending: Promise<void> | undefined;

  constructor(site: Site, name: string, slots: readonly string[]) {
    this.#site = site;
    this.#name = name;
    this.#slots = slots;
  }

  /** The name may have been registered in another clone. */
  async start(): Promise<void> {
    const { store, recording } = this.#site;
    if (recording.push) await fetchAgentsOrWarn(store, await store.config());
    await this.beatIfDue();
  }

  /** Called each second, apart from the loop, so that a slow write holds no heartbeat up. */
  async beatIfDue(): Promise<void> {
    const now = this.#site.store.now().getTime();
    const isDue = this.#known().some(({ every }) => Math.abs(now - this.#triedAt) >= every * 1000);
    if (this.#sending || !isDue) return;
    this.#triedAt = now;
    this.#sending = this.#orWarn('A heartbeat was not sent', async () => {
      const { shared } = await sendHeartbeat(this.#site.store, this.#name, { slots: this.#slots });
      if (shared) this.sharedAt = now;
    });
    await this.#sending;
    this.#sending = undefined;
  }

  /** After how many silent milliseconds others take a slot's work, whatever its lease. */
  patienceWith(slot: string): number {
    const agent = knownAgent(this.#site.store, slot);
    return agent ? silenceUntil('gone', agent) : Number.POSITIVE_INFINITY;
  }

  /** Takes slots off the list. One that still holds an item stays, so that its silence frees the item. */
  async end(idle: readonly string[]): Promise<void> {
    await this.#sending;
    if (!this.#known().some(({ slotOf }) => slotOf)) return;
    await this.#orWarn('The slots are still listed as agents', () => removeSlots(this.#site.store, idle));
  }

  #known(): Agent[] {
    return [this.#name, ...this.#slots].flatMap((name) => knownAgent(this.#site.store, name) ?? []);
  }

  async #orWarn(what: string, work: () => Promise<unknown>): Promise<void> {
    await work().catch((error) => this.#site.store.warn(`${what}: ${messageOf(error)}`));
  }
}
