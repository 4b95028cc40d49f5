import { type Board, type Config, KanbanError, refuseIfOff } from '@yurtle-kanban/board';
import { Host, type Loaded } from '@yurtle-kanban/plugins/host';
import { findingOf, isReady } from '@yurtle-kanban/plugins/survey';
import type { BoardStore } from '@yurtle-kanban/store';
import { SHIPPED } from './shipped.ts';
import { pluginsOf } from './survey.ts';
import { wiringOf } from './wiring.ts';

export function hostOf(store: BoardStore): Promise<Host> {
  const wiring = wiringOf(store);
  wiring.host ??= wiring.core().then((core) => new Host(core));
  return wiring.host;
}

/** The plugin of that name, loaded. Within a read or a plan, `board` is the board that it is about. */
export async function usePlugin(store: BoardStore, name: string, board?: Board): Promise<Loaded> {
  const config = board?.config ?? (await store.config());
  const plugins = await pluginsOf(store, withShipped(config, name));
  const ready = plugins.filter(isReady).find(({ manifest }) => manifest.name === name);
  if (ready) return (await hostOf(store)).use(ready, plugins, board);
  refuseIfOff({ warnings: plugins.filter((each) => !isReady(each)).map((each) => findingOf(config, each)) }, name);
  throw new KanbanError('unavailable', `No plugin named ${name} works in this clone`, {
    hint: 'See: yurtle-kanban plugins list',
  });
}

function withShipped(config: Config, source: string): Config {
  if (!Object.hasOwn(SHIPPED, source) || config.plugins.some((plugin) => plugin.source === source)) return config;
  return { ...config, plugins: [...config.plugins, { source, line: 0, settings: {}, lines: {} }] };
}
