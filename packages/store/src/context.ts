import { type Board, type Config, describeFinding } from '@yurtle-kanban/board';
import type { Actor, Context, Operation } from '@yurtle-kanban/board/operations';
import { resolveActor } from './actor.ts';
import { EventBus } from './events/bus.ts';
import type { Environment, Project } from './project.ts';
import { BoardLoader } from './sources/loader.ts';

export interface OpenOptions {
  /** Who acts. By default `YURTLE_AGENT`, else git's user name, else the login name. */
  agent?: string | undefined;
  /** Read the board as it was at this git revision. Writes are then refused. */
  at?: string | undefined;
  /** Read the checkout's files alone, without what is only on the remote. */
  local?: boolean | undefined;
  /** For a service that has one client: `client` of every run. */
  client?: string | undefined;
  /** Hears of skipped files, failed hooks and the like. By default they become process warnings. */
  onWarning?: ((message: string) => void) | undefined;
  /** For a server: a board on its own branch is also fetched while nobody reads it. */
  keepFresh?: boolean | undefined;
  /** For a process that only reads and then ends: the cache is read in part, and any call may throw `DamagedCache`. */
  isBrief?: boolean | undefined;
  /** For a server: a write is refused as `busy` while so many others are under way. */
  mostWaiting?: number | undefined;
  /** Instead of `process.env`. */
  env?: Environment | undefined;
  /** Instead of the system's clock. */
  clock?: (() => Date) | undefined;
}

/** What a store is given, since it knows no graph and no operation. */
export interface Collaborators {
  /** Answers a gate's question. */
  ask: Context['ask'];
  /** The operation for a write that waited in the outbox. */
  operationFor?(name: string, input: unknown): Promise<Operation<unknown, unknown>>;
  /** A config that names plugins, with what they add. */
  withPlugins?(config: Config): Promise<Config>;
  /** Starts a `sync` that outlives this process. Undefined where that cannot be done. */
  syncInBackground?(): Promise<void> | undefined;
}

/** What every part of the store needs: the project, its loader, the clock, and someone to tell. */
export class StoreContext {
  readonly project: Project;
  readonly options: OpenOptions;
  readonly collaborators: Collaborators;
  readonly env: Environment;
  readonly loader: BoardLoader;
  readonly events: EventBus = new EventBus((message) => this.warn(message));
  #reported = new Set<string>();

  constructor(project: Project, options: OpenOptions, collaborators: Collaborators) {
    this.project = project;
    this.options = options;
    this.collaborators = collaborators;
    this.env = options.env ?? process.env;
    this.loader = new BoardLoader(project, collaborators.withPlugins);
    this.events.on('item.moved', async (event) =>
      (await import('./worklog/claims.ts')).noteMove(project.stateFolder, event),
    );
  }

  actor(agent: string | undefined = this.options.agent): Promise<Actor> {
    return resolveActor(agent, this.env, this.project);
  }

  now(): Date {
    return this.options.clock?.() ?? new Date();
  }

  warn(message: string): void {
    if (this.options.onWarning) this.options.onWarning(message);
    else process.emitWarning(message, 'KanbanWarning');
  }

  /** Passes on a board's warnings, each once for as long as it lasts. */
  report(board: Board): Board {
    const messages = new Set(board.warnings.map(describeFinding));
    for (const message of messages) if (!this.#reported.has(message)) this.warn(message);
    this.#reported = messages;
    return board;
  }
}
