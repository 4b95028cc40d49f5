import { AsyncLocalStorage } from 'node:async_hooks';
import { resolve } from 'node:path';
import { type Config, KanbanError, KanbanService, type OpenOptions } from '@yurtle-kanban/core';

export interface McpOptions extends Pick<OpenOptions, 'agent' | 'env'> {
  /** The board's folder. Without it the client's roots are tried, then `cwd`. */
  root?: string | undefined;
  cwd: string;
  /** Offer few tools, with short answers. */
  lean?: boolean | undefined;
  version: string;
  /** Takes what is meant for a person. It must not write to stdout. */
  log(message: string): void;
}

/** What a web server gives for one of its clients, instead of a folder. */
export interface Served {
  service: KanbanService;
  /** Whether a call that names no agent still has a name of its own. */
  hasAgent: boolean;
  collectingWarnings<Result>(warnings: string[], work: () => Promise<Result>): Promise<Result>;
}

/** The board that one client works on. */
export class Session {
  readonly #options: McpOptions;
  readonly #clientRoots: () => Promise<string[]>;
  readonly #served: Served | undefined;
  readonly #warnings = new AsyncLocalStorage<string[]>();
  #service: Promise<KanbanService> | undefined;
  #writes: Promise<unknown> = Promise.resolve();

  constructor(options: McpOptions, clientRoots: () => Promise<string[]>, served?: Served) {
    this.#options = options;
    this.#served = served;
    this.#clientRoots = clientRoots;
  }

  /** Whether the server was started with a name for calls that give none. */
  get hasAgent(): boolean {
    return this.#served?.hasAgent ?? Boolean(this.#options.agent ?? this.#options.env?.YURTLE_AGENT);
  }

  get isLean(): boolean {
    return this.#options.lean === true;
  }

  /** Until there is a board each call looks again, so that one can be made while the server runs. */
  service(): Promise<KanbanService> {
    this.#service ??= this.#findBoard().catch((error) => {
      this.forgetBoard();
      throw error;
    });
    return this.#service;
  }

  forgetBoard(): void {
    this.#service = undefined;
  }

  /** Undefined where no board can be read, which each call then explains. */
  async config(): Promise<Config | undefined> {
    try {
      return (await (await this.service()).run('config.show', {})).answer;
    } catch (error) {
      if (error instanceof KanbanError) return undefined;
      throw error;
    }
  }

  /** Starts work once the writes that were asked for before it are over. Reads hold nothing up. */
  inTurn<Result>({ writes }: { writes: boolean }, work: () => Promise<Result>): Promise<Result> {
    const result = this.#writes.then(work);
    if (writes) this.#writes = Promise.allSettled([result]);
    return result;
  }

  /** Adds to `warnings` those that this work gives, and none of a parallel call's. */
  collectingWarnings<Result>(warnings: string[], work: () => Promise<Result>): Promise<Result> {
    return this.#served?.collectingWarnings(warnings, work) ?? this.#warnings.run(warnings, work);
  }

  async #findBoard(): Promise<KanbanService> {
    if (this.#served) return this.#served.service;
    const { root, cwd, agent, env, log } = this.#options;
    const onWarning = (message: string): void => {
      this.#warnings.getStore()?.push(message);
      log(message);
    };
    const roots = root === undefined ? await this.#clientRoots() : [resolve(cwd, root)];
    const folders = roots.length > 0 ? roots : [cwd];
    for (const folder of folders) {
      const service = await KanbanService.open(folder, { agent, env, client: 'mcp', onWarning, keepFresh: true });
      if ((await service.load()).exists) return service;
    }
    throw new KanbanError(
      'not_found',
      `There is no board in ${folders.join(' or ')}. Make one by running there: yurtle-kanban init`,
      {
        hint: 'If the team has one, run yurtle-kanban sync there instead. Then call again. For a board in another folder, start the server there.',
      },
    );
  }
}
