import { AsyncLocalStorage } from 'node:async_hooks';
import { type BoardEvent, HOOKS_FILE, type HookAction, KanbanError } from '@yurtle-kanban/board';
import type { HookEvent } from '@yurtle-kanban/plugins';
import { inTime, within } from '@yurtle-kanban/plugins/host';
import { readValues, splitName } from '@yurtle-kanban/plugins/survey';
import type { BoardStore } from '@yurtle-kanban/store';
import { usePlugin } from './use.ts';

const MOST_NESTED = 3;

/** How many listeners' writes led to the present event. */
const nesting = new AsyncLocalStorage<number>();

/** Tells the plugins that use `events`. One that fails warns, and the rest still hear. */
export async function tellPlugins(store: BoardStore, names: readonly string[], event: BoardEvent): Promise<void> {
  const depth = (nesting.getStore() ?? 0) + 1;
  if (depth > MOST_NESTED)
    return store.warn(`Plugins' listeners nest at most ${MOST_NESTED} deep, so none heard of ${event.type}`);
  const warn = (error: Error): void => store.warn(`A listener for ${event.type} failed. ${error.message}`);
  for (const name of names) {
    const plugin = await usePlugin(store, name).catch(warn);
    const scope = { entry: `${name}.events`, options: { agent: event.actor } };
    for (const listener of plugin?.listenersFor(event) ?? []) {
      const hear = async (): Promise<unknown> =>
        plugin?.call(() => inTime('Its listener', listener(structuredClone(event))));
      await nesting.run(depth, () => within(scope, hear)).catch(warn);
    }
  }
}

export async function runPluginAction(
  store: BoardStore,
  { name: dotted, input, lines, line }: HookAction & { type: 'plugin' },
  event: HookEvent,
  actor: string,
): Promise<unknown> {
  const [name, part] = splitName(dotted);
  const plugin = await usePlugin(store, name);
  const { actions } = plugin.surveyed.manifest;
  const declared = Object.hasOwn(actions, part) && actions[part];
  if (!declared) throw new KanbanError('not_found', `The plugin ${name} has no action ${part}`);
  const read = readValues(declared, input);
  if ('complaint' in read)
    throw new KanbanError(
      'invalid_config',
      `${HOOKS_FILE}:${lines[read.key] ?? line}: \`${read.key}\` ${read.complaint}`,
    );
  return within({ entry: dotted, options: { agent: actor } }, () =>
    plugin.call((context, own) => inTime('Its action', own.actions?.[part]?.run(context, read.values as never, event))),
  );
}
