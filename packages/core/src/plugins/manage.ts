import { basename } from 'node:path';
import { noConfig, unknownChoice } from '@yurtle-kanban/board';
import {
  newSource,
  type PluginReport,
  reportOf,
  scaffold,
  trustPlugin,
  untrustPlugin,
} from '@yurtle-kanban/plugins/host';
import { broken, isReady } from '@yurtle-kanban/plugins/survey';
import type { BoardStore } from '@yurtle-kanban/store';
import type { TaskCall } from '../catalogue/entry.ts';
import { SHIPPED } from './shipped.ts';
import { pluginsOf } from './survey.ts';
import { hostOf } from './use.ts';
import { wiringOf } from './wiring.ts';

type Listing = { plugins: PluginReport[] };

/** It loads those that are trusted, since only that shows whether they work. */
export async function listPlugins(store: BoardStore): Promise<Listing> {
  const config = await store.config();
  for (const { type, message, file, line } of config.warnings)
    if (type === 'bad_config' && /^`(kanban\.)?plugins/.test(message)) store.warn(`${file}:${line}: ${message}`);
  const surveyed = await pluginsOf(store, config);
  const plugins: PluginReport[] = [];
  for (const plugin of surveyed) {
    try {
      if (isReady(plugin)) await (await hostOf(store)).use(plugin, surveyed);
      plugins.push(reportOf(plugin));
    } catch (error) {
      plugins.push(reportOf(broken(plugin, (error as Error).message)));
    }
  }
  return { plugins };
}

export async function setTrust(store: BoardStore, named: string | undefined, isTrusted: boolean): Promise<Listing> {
  const all = (await store.config()).plugins.map(({ source }) => source);
  const sources = named === undefined ? all : [sourceNamed(all, named)];
  for (const source of sources.filter((each) => !Object.hasOwn(SHIPPED, each))) {
    try {
      (isTrusted ? trustPlugin : untrustPlugin)(store.project, source);
    } catch (error) {
      store.warn(`The trust in ${source} is unchanged. ${(error as Error).message}`);
    }
  }
  return listPlugins(store);
}

export async function newPlugin({ store, write }: TaskCall, name: string) {
  const { root } = store.project;
  const source = newSource(root, name, await wiringOf(store).surroundings());
  const config = await store.config();
  if (config.file === null) throw noConfig();
  const { recorded } = await write('plugins.add', { source });
  const files = scaffold(root, name);
  const lines = [
    `Wrote ${files.join(' and ')}, and named the plugin in the config.`,
    ...(recorded === 'pushed' ? ['The team has that config now, so commit and push the files too.'] : []),
    `Run it with: yurtle-kanban plugins trust ${name}, then yurtle-kanban ${name} --help`,
    `Test it with: node --test ${files[1]}`,
  ];
  return { success: true, message: lines.join('\n'), source, files };
}

/** The last part of a path will do, if only one has it. */
function sourceNamed(sources: readonly string[], named: string): string {
  if (sources.includes(named)) return named;
  const [match, rival] = sources.filter((source) => basename(source).replace(/\.[cm]?[jt]s$/, '') === named);
  if (match && !rival) return match;
  throw unknownChoice('plugin', named, sources, 'not_found');
}
