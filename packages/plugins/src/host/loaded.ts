import { type BoardEvent, KanbanError } from '@yurtle-kanban/board';
import { asKanbanError } from '@yurtle-kanban/store';
import type { Plugin } from '../api/definition.ts';
import { type Basics, type Context, SERVICES, type Service, type Services } from '../api/services.ts';
import { messageOf } from '../survey/inspect.ts';
import type { ReadyPlugin } from '../survey/model.ts';
import { boardService, runEntry } from './board.ts';
import { cacheService } from './cache.ts';
import type { Core } from './core.ts';
import { currentScope } from './scope.ts';
import { storageService } from './storage.ts';

interface Subscription {
  pattern: string;
  listener(event: BoardEvent): unknown;
}

/** A plugin in this process, with what it is handed. */
export class Loaded {
  readonly surveyed: ReadyPlugin;
  readonly definition: Plugin;
  /** What its `load` gave. */
  offer: unknown;
  readonly subscriptions: Set<Subscription> = new Set();
  readonly #core: Core;
  readonly #context: Context;

  constructor(core: Core, surveyed: ReadyPlugin, definition: Plugin, others: ReadonlyMap<string, Loaded>) {
    this.#core = core;
    this.surveyed = surveyed;
    this.definition = definition;
    const services = this.#services();
    const context = this.#basics(others);
    for (const service of SERVICES) {
      const get = (): unknown => {
        this.#require('uses', service);
        return services[service];
      };
      Object.defineProperty(context, service, { get, enumerable: surveyed.manifest.uses.includes(service) });
    }
    this.#context = context as Context;
  }

  get name(): string {
    return this.surveyed.manifest.name;
  }

  /** Runs some of its code. Whatever that throws is the plugin's failure, and no bug of ours. */
  async call<Value>(work: (context: Context, definition: Plugin) => Value | Promise<Value>): Promise<Value> {
    try {
      return await work(this.#context, this.definition);
    } catch (cause) {
      throw (
        asKanbanError(cause) ??
        new KanbanError('refused', `The plugin ${this.name} failed: ${messageOf(cause)}`, { cause })
      );
    }
  }

  /** What a command gave, as plain JSON. */
  asJson(answer: unknown): Promise<unknown> {
    return this.call(() => JSON.parse(JSON.stringify(answer) ?? 'null') ?? undefined);
  }

  #basics(others: ReadonlyMap<string, Loaded>): Basics<Record<string, unknown>> {
    const { store, fetch, secret } = this.#core;
    return {
      settings: structuredClone(this.surveyed.settings),
      env: store.env,
      fetch,
      secrets: {
        get: async (name) => {
          this.#require('secrets', name);
          const { draft, board } = currentScope();
          return secret(name, draft?.board ?? board);
        },
      },
      warn: (message) => store.warn(`${this.name}: ${message}`),
      actor: async () => (await store.actor(currentScope().options.agent)).name,
      now: () => store.now(),
      plugin: <Offer>(name: string) => {
        if (name === this.name) return this.offer as Offer;
        if (!this.surveyed.manifest.optional.includes(name)) this.#require('needs', name);
        return others.get(name)?.offer as Offer;
      },
    };
  }

  #services(): Services {
    const core = this.#core;
    return {
      board: boardService(core, (service) => this.#require('uses', service)),
      graph: { query: (sparql) => runEntry(core, 'query', { sparql }) },
      search: { find: (query, options) => runEntry(core, 'search', { ...options, query }) },
      storage: storageService(core, this.surveyed),
      cache: cacheService(core.store.project, this.name),
      events: {
        on: (pattern, listener) => {
          const subscription = { pattern, listener };
          this.subscriptions.add(subscription);
          return () => void this.subscriptions.delete(subscription);
        },
      },
    };
  }

  #require(list: 'uses' | 'secrets' | 'needs', name: Service | string): void {
    const declared: readonly string[] = this.surveyed.manifest[list];
    if (declared.includes(name)) return;
    const wanted = [...declared, name].map((each) => `'${each}'`).join(', ');
    throw new KanbanError(
      'refused',
      `The plugin ${this.name} asked for ${name} without declaring it. Its definition needs ${list}: [${wanted}]`,
    );
  }
}
