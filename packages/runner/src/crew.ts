import type { Board } from '@yurtle-kanban/board';
import { AgentRun } from './agent-run.ts';
import { codeOf, isPassing, messageOf } from './faults.ts';
import { handBack } from './hand-back.ts';
import { standingOf } from './holding.ts';
import { Picker } from './picker.ts';
import { endOrphan, Processes } from './processes.ts';
import type { Pulse } from './pulse.ts';
import type { Round } from './round.ts';
import type { Site } from './site.ts';
import type { Job, Slot } from './slots.ts';
import { Streak } from './streak.ts';
import type { Run, SlotView } from './types.ts';

interface Listeners {
  say(message: string): void;
  /** An agent has ended. */
  wake(): void;
}

/** A runner's slots, and what is done with them. */
export class Crew {
  readonly runs: Run[] = [];
  readonly streak: Streak;
  readonly #site: Site;
  readonly #slots: readonly Slot[];
  /** With those of a killed runner, which are only handed back. */
  readonly #all: Set<Slot>;
  readonly #listeners: Listeners;
  readonly #pulse: Pulse;
  readonly #picker: Picker;
  readonly #processes = new Processes();
  readonly #running = new Map<Slot, AgentRun>();

  constructor(site: Site, slots: readonly Slot[], pulse: Pulse, listeners: Listeners) {
    this.#site = site;
    this.#pulse = pulse;
    this.streak = new Streak(site.settings.attempts);
    this.#slots = slots;
    this.#all = new Set(slots);
    this.#listeners = listeners;
    this.#picker = new Picker(site);
  }

  get jobs(): Job[] {
    return [...this.#all].flatMap(({ job }) => job ?? []);
  }

  get idle(): string[] {
    return this.#slots.flatMap(({ agent, job }) => (job ? [] : agent));
  }

  /** The slots whose outcome is not on the board yet. */
  get ended(): Slot[] {
    return [...this.#all].filter(({ job }) => job?.ending);
  }

  async recover(slot: Slot): Promise<void> {
    const job = slot.job as Job;
    this.#all.add(slot);
    this.#listeners.say(`${slot.agent}: Recovering ${job.id} from a runner that ended early`);
    if (job.child) await endOrphan(job.child);
    // It counts, since an agent that uses up the machine's memory may be what killed the runner.
    job.ending ??= { kind: job.child ? 'failed' : 'stopped', reason: 'the runner was killed', output: '' };
  }

  async handBack(slot: Slot, board: Board): Promise<void> {
    const { agent, job } = slot;
    if (!job?.ending) return;
    const result = await handBack(this.#site, board, agent, job, job.ending).catch((error) => {
      if (!['held', 'lost', 'refused', 'not_found', 'unreadable'].includes(codeOf(error) ?? '')) throw error;
      return { outcome: 'lost' as const, message: `${job.id} was left alone: ${messageOf(error)}` };
    });
    slot.save(undefined);
    // The claim never landed.
    if (result.outcome === 'lost' && !job.child) return;
    const run = { id: job.id, agent, branch: job.branch, seconds: this.#secondsOf(job), ...result };
    this.runs.push(run);
    this.streak.add(run, job.attempt);
    this.#listeners.say(`${agent}: ${result.message}`);
  }

  /** Stops the agents whose items were taken from them, and renews the others' leases. */
  async supervise(board: Board): Promise<void> {
    const { store, settings, catalogue, recording } = this.#site;
    for (const [{ agent, job }, run] of this.#running) {
      if (!job || run.isStopping) continue;
      const [standing, now] = [standingOf(board, agent, job), store.now().getTime()];
      if (standing === 'lost') run.stop('stopped', 'someone else moved it');
      if (standing === 'lost' || run.leaseUsed(now, this.#pulse) < 1 / 3) continue;
      try {
        if (standing === 'held')
          await catalogue('claim', { id: job.id, lease: settings.lease }, { ...recording, agent });
        run.renewedAt = now;
      } catch (error) {
        if (isPassing(error) || !codeOf(error)) throw error;
        store.warn(`The lease on ${job.id} was not renewed: ${messageOf(error)}`);
      }
    }
  }

  async fill(round: Round, signal: AbortSignal | undefined): Promise<void> {
    for (const { id } of this.jobs) round.taken.add(id);
    for (const slot of this.#slots.filter(({ job }) => !job)) {
      if (signal?.aborted) return;
      try {
        await this.#start(round, slot);
      } catch (error) {
        const { job } = slot;
        if (job) job.ending = { kind: 'stopped', reason: 'the runner could not start the agent', output: '' };
        throw error;
      }
    }
  }

  stopAll(reason: string): Promise<unknown> {
    for (const run of this.#running.values()) run.stop('stopped', reason);
    return Promise.allSettled(Array.from(this.#running.values(), ({ ended }) => ended));
  }

  /** Called each second. */
  tick(): SlotView[] {
    for (const slot of this.#all) slot.touch();
    for (const run of this.#running.values()) run.checkDeadlines(this.#site.store.now().getTime(), this.#pulse);
    return this.#slots.map((slot) => {
      const [{ agent, job }, run] = [slot, this.#running.get(slot)];
      if (!job || !(run || job.ending)) return { agent, state: 'idle' };
      const { id, title, attempt } = job;
      const shown = { id, title, attempt, seconds: this.#secondsOf(job), lastLine: run?.output.lastLine() ?? '' };
      return { agent, state: job.ending ? 'handing back' : run?.isStopping ? 'stopping' : 'working', job: shown };
    });
  }

  leave(): void {
    this.#processes.close();
    for (const slot of this.#all) slot.leave();
  }

  async #start(round: Round, slot: Slot): Promise<void> {
    const claimed = await this.#picker.claimNext(round, slot, this.streak.worn);
    if (!claimed) return;
    const { job } = claimed;
    const prompt = await claimed.prepare().catch((error) => {
      if (codeOf(error) !== 'git_failed') throw error;
      job.ending = { kind: 'failed', reason: `its worktree could not be prepared\n${messageOf(error)}`, output: '' };
    });
    if (prompt === undefined) return;
    const run = new AgentRun(this.#site, slot, job);
    await run.start(this.#processes, prompt);
    this.#running.set(slot, run);
    const attempt = job.attempt > 1 ? `, attempt ${job.attempt}` : '';
    this.#listeners.say(`${slot.agent}: Started ${job.id} in ${job.folder}${attempt}: ${job.title}`);
    void run.ended
      .catch((error) => this.#site.store.warn(`The run on ${job.id} was not saved: ${messageOf(error)}`))
      .then(() => {
        if (this.#running.get(slot) === run) this.#running.delete(slot);
        this.#listeners.wake();
      });
  }

  #secondsOf({ startedAt }: Job): number {
    return Math.round((this.#site.store.now().getTime() - startedAt) / 1000);
  }
}
