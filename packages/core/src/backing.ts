import type { Board, Config } from '@yurtle-kanban/board';
import type { BoardStore, EventListener, EventPattern, OpenOptions } from '@yurtle-kanban/store';
import type { RunOptions } from './catalogue/entry.ts';
import type { EntryName, Input, Outcome } from './catalogue/names.ts';
import { type Leniency, runEntry } from './catalogue/run.ts';
import { wiringOf } from './plugins/wiring.ts';

export interface ConnectOptions extends Pick<OpenOptions, 'agent' | 'onWarning' | 'env'> {
  /** A view's `json()` is a second request. That spares a caller who seldom wants it the bodies of a long list. */
  lazyJson?: boolean | undefined;
}

/** All that a service needs of the place where its board is: a store here, or a server elsewhere. */
export interface Backing {
  readonly root: string;
  /** It cannot `read` the whole board. */
  readonly isRemote?: boolean;
  /** Where the board is in a clone on this machine. */
  readonly store?: BoardStore;
  run<Name extends EntryName>(
    name: Name,
    input: Input<Name>,
    options?: RunOptions,
    leniency?: Leniency,
  ): Promise<Outcome<Name>>;
  read(): Promise<Board>;
  /** What `read` or `run` read last, else a new reading. */
  lastRead(): Promise<Board>;
  config(): Promise<Config>;
  on(pattern: EventPattern, listener: EventListener): () => void;
  close?(): Promise<void>;
}

/** A store, whose events also run the project's hooks and reach its plugins. */
export function storeBacking(store: BoardStore): Backing {
  let unhooked: Date | undefined;
  store.events.on('*', async (event) => {
    // The events of one write share their time, and a plan may have thousands.
    if (event.at === unhooked) return;
    const { hooks, additions: { listeners = [] } = {} } = await store.config();
    if (hooks.length + listeners.length === 0) unhooked = event.at;
    if (hooks.length > 0) await (await import('./hooks/run.ts')).runHooks(store, event);
    if (listeners.length > 0) await (await import('./plugins/events.ts')).tellPlugins(store, listeners, event);
  });
  return {
    root: store.project.root,
    store,
    run: (name, input, options, leniency) => runEntry(store, name, input, options, leniency),
    read: () => store.read(),
    lastRead: async () => store.lastRead ?? store.read(),
    config: () => store.config(),
    on: (pattern, listener) => store.events.on(pattern, listener),
    close: async () => (await wiringOf(store).host)?.close(),
  };
}
