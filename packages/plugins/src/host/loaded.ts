import { type BoardEvent, KanbanError } from '@yurtle-kanban/board';
import { asKanbanError } from '@yurtle-kanban/store';
import { hideHandedOver, withSecrets } from '@yurtle-kanban/worklog/redact';
import type { Plugin } from '../api/definition.ts';
import { type Basics, type Context, SERVICES, type Service, type Services } from '../api/services.ts';
import { messageOf } from '../survey/message.ts';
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
  readonly #subscriptions = new Set<Subscription>();
  /** The secrets that it has been handed. */
  readonly #secrets: Record<string, string> = {};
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
      const known = asKanbanError(cause);
      const message = known?.message ?? `The plugin ${this.name} failed: ${messageOf(cause)}`;
      // The cause is left behind, since it may quote a secret.
      throw new KanbanError(known?.code ?? 'refused', this.withoutSecrets(message), {
        hint: known?.hint && this.withoutSecrets(known.hint),
        details: this.#plain(known?.details) as Record<string, unknown> | undefined,
        ...(Object.keys(this.#secrets).length === 0 && { cause }),
      });
    }
  }

  /** What it gave, as plain JSON. */
  asJson(answer: unknown): Promise<unknown> {
    return this.call(() => this.#plain(answer));
  }

  withoutSecrets(text: string): string {
    return Object.keys(this.#secrets).length > 0 ? hideHandedOver(text, withSecrets({}, this.#secrets)) : text;
  }

  listenersFor({ type }: BoardEvent): Subscription['listener'][] {
    return [...this.#subscriptions]
      .filter(({ pattern }) => [type, '*', type.replace(/\..*/, '.*')].includes(pattern))
      .map(({ listener }) => listener);
  }

  #plain(value: unknown): unknown {
    const json = JSON.stringify(value, (_, each) => (typeof each === 'string' ? this.withoutSecrets(each) : each));
    return json === undefined ? undefined : JSON.parse(json);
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
          this.#secrets[name] = await secret(name, draft?.board ?? board);
          return this.#secrets[name];
        },
      },
      warn: (message) => store.warn(this.withoutSecrets(`${this.name}: ${message}`)),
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
    const refuseSecrets = (json: string): string => {
      if (this.withoutSecrets(json) === json) return json;
      throw new KanbanError('refused', `The plugin ${this.name} cannot store a value that holds a secret`);
    };
    const checked = <Value>(value: Value): Value => {
      if (Object.keys(this.#secrets).length > 0) refuseSecrets(JSON.stringify(value));
      return value;
    };
    return {
      board: boardService(core, { requireService: (service) => this.#require('uses', service), checked }),
      graph: { query: (sparql) => runEntry(core, 'query', { sparql }) },
      search: { find: (query, options) => runEntry(core, 'search', { ...options, query }) },
      storage: storageService(core, this.surveyed, refuseSecrets),
      cache: cacheService(core.store.project, this.name, refuseSecrets),
      events: {
        on: (pattern, listener) => {
          const subscription = { pattern, listener };
          this.#subscriptions.add(subscription);
          return () => void this.#subscriptions.delete(subscription);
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
