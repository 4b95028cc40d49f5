import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { readRef } from '@yurtle-kanban/git/read';
import { discard, ownerName } from '@yurtle-kanban/system';
import { Output } from './output.ts';
import type { AgentProcess, Processes } from './processes.ts';
import type { Pulse } from './pulse.ts';
import { redactFor } from './redact.ts';
import type { Site } from './site.ts';
import type { Ending, Job, Slot } from './slots.ts';
import { noteCommand } from './worklog.ts';

/** These would point an agent's git at the repository of whoever started the runner. */
const GIT_PLACES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR', 'GIT_PREFIX'];

/** The command, running for one item. When it ends, the slot's job has its `ending`. */
export class AgentRun {
  readonly output: Output;
  /** When the lease was last asked for. It ends no sooner than its length after this. */
  renewedAt: number;
  ended: Promise<void> = Promise.resolve();
  readonly #site: Site;
  readonly #slot: Slot;
  readonly #job: Job;
  #process: AgentProcess | undefined;
  #stopped: { kind: 'failed' | 'stopped'; reason: string } | undefined;

  constructor(site: Site, slot: Slot, job: Job) {
    this.#site = site;
    this.#slot = slot;
    this.#job = job;
    this.renewedAt = job.startedAt;
    this.output = new Output(redactFor(site));
  }

  get isStopping(): boolean {
    return this.#stopped !== undefined;
  }

  async start(processes: Processes, prompt: string): Promise<void> {
    const { settings, store, repository, stateFolder } = this.#site;
    const job = this.#job;
    const stem = join(stateFolder, basename(job.folder));
    mkdirSync(stateFolder, { recursive: true });
    writeFileSync(`${stem}.md`, prompt);
    const project = join(job.folder, relative(repository.topLevel, store.project.root));
    const cwd = existsSync(project) ? project : job.folder;
    const env: NodeJS.ProcessEnv = { ...this.#site.env, PWD: cwd, YURTLE_AGENT: this.#slot.agent, YURTLE_ITEM: job.id };
    for (const name of GIT_PLACES) delete env[name];
    const command = settings.command.map((word) => word.replaceAll('{prompt_file}', () => `${stem}.md`));
    const launch = { command, cwd, env, input: prompt, onOutput: (text: string) => this.output.add(text) };
    job.startCommit = readRef(repository, `refs/heads/${job.branch}`);
    const started = await processes.start(launch).catch((cause) => {
      throw new KanbanError('invalid_input', `${command[0]} cannot be run (${cause.code ?? cause.message})`, {
        hint: 'No shell runs the command, so its first word must be a program on the PATH, or the path of one.',
        cause,
      });
    });
    this.#process = started;
    noteCommand(this.#site, this.#slot.agent, job);
    job.child = { pid: started.pid, name: ownerName(started.pid) };
    this.#slot.save(job);
    this.ended = started.ended.then(({ code, signal }) => {
      job.ending = this.#ending(code, signal);
      this.#slot.save(job);
      writeFileSync(`${stem}.log`, this.output.all());
      discard(`${stem}.md`);
    });
  }

  /** `failed` counts as an attempt. */
  stop(kind: 'failed' | 'stopped', reason: string): void {
    this.#stopped ??= { kind, reason };
    this.#process?.stop();
  }

  /** The share that has passed of the time after which others may take the item: by its lease, or as a gone agent's. */
  leaseUsed(now: number, pulse: Pulse): number {
    const silence = now - Math.max(this.renewedAt, pulse.sharedAt);
    return Math.max(
      (now - this.renewedAt) / this.#site.settings.leaseMs,
      silence / pulse.patienceWith(this.#slot.agent),
    );
  }

  /** Needs no network, so an agent stops in time even while a push hangs. */
  checkDeadlines(now: number, pulse: Pulse): void {
    const { timeout, timeoutMs } = this.#site.settings;
    if (now - this.#job.startedAt >= timeoutMs) this.stop('failed', `the agent was stopped after ${timeout}`);
    if (this.leaseUsed(now, pulse) >= 0.85) this.stop('stopped', 'its lease could not be renewed');
  }

  #ending(code: number | null, signal: string | null): Ending {
    const output = this.output.end();
    if (this.#stopped) return { ...this.#stopped, output };
    if (code === 0) return { kind: 'exited', output };
    return { kind: 'failed', reason: `the agent ${signal ? `was ended by ${signal}` : `exited with ${code}`}`, output };
  }
}
