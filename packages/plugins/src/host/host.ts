import { type Board, KanbanError } from '@yurtle-kanban/board';
import type { Plugin } from '../api/definition.ts';
import { fingerprintOf } from '../survey/fingerprint.ts';
import { inTime } from '../survey/in-time.ts';
import { messageOf } from '../survey/message.ts';
import { isReady, type ReadyPlugin, type Surveyed } from '../survey/model.ts';
import type { Core } from './core.ts';
import { Loaded } from './loaded.ts';
import { currentScope, within } from './scope.ts';

type Step = 'load' | 'ready' | 'unload';

const STEP_ENTRY = 'plugins.load';

/** The hosts that have something to unload, should the process end before they are closed. */
const open = new Set<Host>();

function closeAll(): void {
  for (const host of open) void host.close();
}

/** Loads plugins when they are first used, and again when their files or settings have changed. */
export class Host {
  readonly #core: Core;
  /** In the order in which they loaded. */
  readonly #loaded = new Map<string, Loaded>();
  #last: Promise<unknown> = Promise.resolve();

  constructor(core: Core) {
    this.#core = core;
  }

  /** One of the plugins, after those that it needs. Their steps read from `board`, if there is one. */
  async use(wanted: ReadyPlugin, plugins: readonly Surveyed[], board?: Board): Promise<Loaded> {
    // A step that runs another plugin's view must not wait for itself.
    const loaded = currentScope().entry === STEP_ENTRY && this.#loaded.get(wanted.manifest.name);
    if (loaded) return loaded;
    if (currentScope().entry === STEP_ENTRY)
      throw new KanbanError('refused', `${wanted.manifest.name} has not loaded yet. Add it to \`needs\``);
    return this.#inTurn(() => this.#load(wanted, plugins.filter(isReady), board));
  }

  close(): Promise<void> {
    open.delete(this);
    return this.#inTurn(() => this.#unloadAll());
  }

  #closeAtExit(): void {
    open.add(this);
    if (!process.listeners('beforeExit').includes(closeAll)) process.on('beforeExit', closeAll);
  }

  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return result;
  }

  async #load(wanted: ReadyPlugin, ready: readonly ReadyPlugin[], board: Board | undefined): Promise<Loaded> {
    const versions = ready.map(versionOf);
    if ([...this.#loaded.values()].some(({ surveyed }) => !versions.includes(versionOf(surveyed))))
      await this.#unloadAll();

    const fresh: Loaded[] = [];
    const visit = async (plugin: ReadyPlugin): Promise<Loaded> => {
      const { name, needs, optional } = plugin.manifest;
      const known = this.#loaded.get(name);
      if (known) return known;
      for (const other of ready) {
        if (needs.includes(other.manifest.name)) await visit(other);
        else if (optional.includes(other.manifest.name)) await visit(other).catch((error) => this.#warn(error));
      }
      const loaded = new Loaded(this.#core, plugin, await this.#definitionOf(plugin), this.#loaded);
      loaded.offer = await this.#step(loaded, 'load', board);
      this.#loaded.set(name, loaded);
      fresh.push(loaded);
      if (loaded.definition.unload) this.#closeAtExit();
      return loaded;
    };
    try {
      const loaded = await visit(wanted);
      for (const each of fresh) await this.#step(each, 'ready', board);
      return loaded;
    } catch (error) {
      await this.#unload(fresh, board);
      throw error;
    }
  }

  /** The survey went by the files' times. Code runs only after its bytes have been compared. */
  async #definitionOf({ source, files }: ReadyPlugin): Promise<Plugin> {
    if (!files) return (this.#core.shipped[source] as () => Promise<Plugin>)();
    try {
      if (fingerprintOf(files.location).hash !== files.hash)
        throw new Error('Its files have changed since it was trusted');
      return (await (await import('../survey/import.ts')).importPlugin(files.location.entry, files.hash)) as Plugin;
    } catch (cause) {
      throw new KanbanError('unavailable', `The plugin ${source} is off. ${messageOf(cause)}`, { cause });
    }
  }

  async #step(plugin: Loaded, step: Step, board: Board | undefined): Promise<unknown> {
    const scope = { entry: STEP_ENTRY, options: {}, board, onlyReads: `A plugin's ${step} step` };
    try {
      return await within(scope, () => plugin.call((context, own) => inTime(`Its ${step} step`, own[step]?.(context))));
    } catch (error) {
      const reason = messageOf(error).replace(`The plugin ${plugin.name} failed: `, '');
      throw new KanbanError('unavailable', `The ${step} step of the plugin ${plugin.name} failed: ${reason}`, {
        cause: error,
      });
    }
  }

  #unloadAll(): Promise<void> {
    return this.#unload([...this.#loaded.values()], undefined);
  }

  async #unload(plugins: readonly Loaded[], board: Board | undefined): Promise<void> {
    for (const plugin of plugins.toReversed()) {
      await this.#step(plugin, 'unload', board).catch((error) => this.#warn(error));
      this.#loaded.delete(plugin.name);
    }
  }

  #warn(error: unknown): void {
    this.#core.store.warn(messageOf(error));
  }
}

function versionOf({ source, files, settings }: ReadyPlugin): string {
  return JSON.stringify([source, files?.hash, settings]);
}
