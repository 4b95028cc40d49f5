import { type Board, filterItems, turnsOnAgents } from '@yurtle-kanban/board';
import type { BoardStore } from '@yurtle-kanban/store';
import { glanceAtAgents } from '@yurtle-kanban/store/roster';
import { Crew } from './crew.ts';
import { isPassing, messageOf } from './faults.ts';
import { sendParked } from './parked.ts';
import { Pulse } from './pulse.ts';
import { Round } from './round.ts';
import { freshBase, freshBoard, openSite, type Site } from './site.ts';
import { namePrefix, type Slot, takeSlots } from './slots.ts';
import { Tidier } from './tidier.ts';
import type { Catalogue, Settings, Summary, Waiting, Watcher } from './types.ts';

const AGENTS_FRESH_MS = 30_000;

export interface QueueOptions {
  /** What the slots' names start with. */
  agent?: string | undefined;
  /** False keeps a board that lives with the code in this clone. */
  push?: boolean | undefined;
  /** Ends the agents, and releases their items. */
  signal?: AbortSignal | undefined;
  watcher?: Watcher | undefined;
}

/** Works through the board until `signal` stops it or, with `once`, until nothing is left to pick. */
export async function runQueue(
  store: BoardStore,
  catalogue: Catalogue,
  settings: Settings,
  options: QueueOptions = {},
): Promise<Summary> {
  const site = await openSite(store, catalogue, settings, options.push);
  // A condition that cannot be read is refused now, even while the board is halted or out of reach.
  filterItems(await store.peek(), { where: settings.where });
  if (settings.from !== undefined) await freshBase(site);
  const unpublished = site.origin && site.recording.push ? (await store.status()).unpublished : [];
  const ids = unpublished.flatMap(({ id }) => id ?? []);
  if (ids.length > 0) {
    store.warn(
      `Agents will not see this checkout's edits to ${ids.join(', ')}. Publish them: yurtle-kanban sync --push`,
    );
  }
  const prefix = await namePrefix(site, options.agent);
  const { slots, abandoned } = await takeSlots(site, prefix);
  return new Runner(site, prefix, slots, options).run(abandoned);
}

/** One loop makes every write, so the slots never race with each other. */
class Runner {
  readonly #site: Site;
  readonly #prefix: string;
  readonly #options: QueueOptions;
  readonly #crew: Crew;
  readonly #pulse: Pulse;
  readonly #tidier: Tidier;
  #waiting: Waiting[] = [];
  /** The lasting conditions that have been told, so that each is told once. */
  #told = new Set<string>();
  #wake = (): void => {};

  constructor(site: Site, prefix: string, slots: readonly Slot[], options: QueueOptions) {
    this.#site = site;
    this.#prefix = prefix;
    this.#options = options;
    this.#pulse = new Pulse(
      site,
      prefix,
      slots.map(({ agent }) => agent),
    );
    this.#crew = new Crew(site, slots, this.#pulse, { say: (message) => this.#say(message), wake: () => this.#wake() });
    this.#tidier = new Tidier(site);
  }

  async run(abandoned: readonly Slot[]): Promise<Summary> {
    const { signal, watcher } = this.#options;
    const crew = this.#crew;
    const interrupt = (): void => {
      void crew.stopAll('the runner was interrupted');
      this.#wake();
    };
    const tick = (): void => {
      void this.#pulse.beatIfDue();
      const slots = crew.tick();
      watcher?.onSlots?.(slots);
    };
    let ticker: NodeJS.Timeout | undefined;
    signal?.addEventListener('abort', interrupt);
    try {
      await this.#pulse.start();
      ticker = setInterval(tick, 1000);
      for (const slot of abandoned) await crew.recover(slot);
      tick();
      return { ended: await this.#loop(), runs: crew.runs, waiting: this.#waiting };
    } finally {
      await this.#finish(signal?.aborted ? 'the runner was interrupted' : 'the runner failed');
      clearInterval(ticker);
      await this.#pulse.end(crew.idle);
      signal?.removeEventListener('abort', interrupt);
    }
  }

  async #loop(): Promise<Summary['ended']> {
    const { settings } = this.#site;
    const crew = this.#crew;
    while (!this.#options.signal?.aborted) {
      try {
        const state = await this.#round();
        if (state === 'changed' || crew.ended.length > 0 || this.#options.signal?.aborted) continue;
        if ((settings.once || state === 'failing') && crew.jobs.length === 0) return state;
      } catch (error) {
        if (!isPassing(error) || (settings.once && crew.jobs.length === crew.ended.length)) throw error;
        this.#tell([`Will try again: ${messageOf(error)}`]);
      }
      await this.#pause(Math.min(settings.pollMs, settings.leaseMs / 6));
    }
    return 'interrupted';
  }

  /** `changed`: it wrote to the board, so what it had read is out of date. */
  async #round(): Promise<'changed' | 'halted' | 'failing' | 'empty'> {
    const [site, crew] = [this.#site, this.#crew];
    // Taken before the board is read, which must show all that those agents did.
    const { ended } = crew;
    const round = new Round(site, await freshBoard(site));
    const { board } = round;
    const { mode, reason } = board.config.control;
    const halt = mode === 'running' ? undefined : `the board is halted${reason ? `: ${reason}` : ''}`;
    if (halt) void crew.stopAll(halt);
    await crew.supervise(board);
    for (const slot of ended) await crew.handBack(slot, board);
    if (ended.length > 0) return 'changed';
    if (halt) {
      this.#tell([`Nothing starts while ${halt}`]);
      return 'halted';
    }

    if (crew.streak.isTooLong) {
      this.#tell([`Nothing more starts, since ${[...crew.streak.worn].join(', ')} failed with no success in between`]);
      return 'failing';
    }

    const sent = await sendParked(site, round, this.#prefix);
    for (const id of sent) this.#say(`Moved ${id} to review, which has room now`);
    if (crew.idle.length > 0) await this.#hearOfOthers(board);
    await crew.fill(round, this.#options.signal);
    const busy = crew.jobs.map(({ folder }) => folder);
    for (const path of await this.#tidier.tidy(board, busy, () => round.base())) {
      this.#say(`Removed ${path}, which held no unmerged work`);
    }
    this.#waiting = round.waiting;
    if (!site.settings.once) this.#tell(this.#waiting.map(({ id, reason }) => `${id} waits: ${reason}`));
    return 'empty';
  }

  /** Only to find a gone agent's work. The claim itself asks again. */
  async #hearOfOthers(board: Board): Promise<void> {
    const { store, recording } = this.#site;
    const own = new Set(this.#crew.jobs.map(({ id }) => id));
    const matters = board.handles.some((each) => !own.has(each.id) && turnsOnAgents(board, each));
    if (matters && recording.push) await glanceAtAgents(store, board.config, AGENTS_FRESH_MS);
  }

  async #finish(reason: string): Promise<void> {
    const crew = this.#crew;
    await crew.stopAll(reason);
    try {
      const { ended } = crew;
      const board = ended.length > 0 && (await freshBoard(this.#site));
      if (board) for (const slot of ended) await crew.handBack(slot, board);
    } catch (error) {
      const ids = crew.jobs.flatMap(({ id, child }) => (child ? id : [])).join(', ');
      if (ids) this.#site.store.warn(`Not handed back until the next run of work here: ${ids}. ${messageOf(error)}`);
    } finally {
      crew.leave();
    }
  }

  #pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.#wake(), Math.min(ms, 3_600_000));
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
      if (this.#options.signal?.aborted) this.#wake();
    });
  }

  #tell(conditions: readonly string[]): void {
    for (const condition of conditions) if (!this.#told.has(condition)) this.#say(condition);
    this.#told = new Set(conditions);
  }

  #say(message: string): void {
    this.#options.watcher?.onEvent?.(message);
  }
}
