import type { Config } from '@yurtle-kanban/board';
import { EXPORT_FORMATS } from '@yurtle-kanban/exporters/formats';
import { extendedConfig, type Surroundings, type Surveyed, survey } from '@yurtle-kanban/plugins/survey';
import type { StoreContext } from '@yurtle-kanban/store';
import { CATALOGUE } from '../catalogue/entries.ts';
import { SHIPPED } from './shipped.ts';

/** Commands that are no entries, and the words that start a gate's own checks. */
const OTHER_WORDS = 'help serve mcp repl tui completion voyage item context'.split(' ');

const names = Object.keys(CATALOGUE).map((name) => name.split('.'));

export const SURROUNDINGS: Surroundings = {
  shipped: SHIPPED,
  taken: {
    name: [...names.map(([word = '']) => word), ...OTHER_WORDS, ...Object.keys(SHIPPED)],
    importer: names.flatMap(([word, format]) => (word === 'import' && format) || []),
    exporter: EXPORT_FORMATS,
  },
};

const extended = new WeakMap<Config, { key: string; config: Config }>();
const lastSeen = new WeakMap<StoreContext, Config>();

export function pluginsOf({ project }: StoreContext, config: Config): Promise<Surveyed[]> {
  return survey(project, config, SURROUNDINGS);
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
