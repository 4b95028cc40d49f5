import type { Config } from '@yurtle-kanban/board';
import { extendedConfig, type Surveyed, survey } from '@yurtle-kanban/plugins/survey';
import type { StoreContext } from '@yurtle-kanban/store';
import { wiringOf } from './wiring.ts';

const extended = new WeakMap<Config, { key: string; config: Config }>();
const lastSeen = new WeakMap<StoreContext, Config>();

export async function pluginsOf(store: StoreContext, config: Config): Promise<Surveyed[]> {
  return survey(store.project, config, await wiringOf(store).surroundings());
}

/** It gives the same object for as long as the config and its plugins stay the same. */
export async function withPlugins(store: StoreContext, own: Config): Promise<Config> {
  const plugins = await pluginsOf(store, own);
  const key = JSON.stringify(plugins);
  const known = extended.get(own);
  const config = known?.key === key ? known.config : extendedConfig(own, plugins);
  extended.set(own, { key, config });
  lastSeen.set(store, config);
  return config;
}

/** For a replay of the outbox, which is itself a part of reading the config. */
export function configLastSeen(store: StoreContext): Config | undefined {
  return lastSeen.get(store);
}
