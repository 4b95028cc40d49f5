import type { Config, PluginSetting } from '@yurtle-kanban/board';
import type { Project } from '@yurtle-kanban/store';
import { inspect } from './inspect.ts';
import { isReady, type Manifest, refused, type Surroundings, type Surveyed } from './model.ts';
import { inOrderOfNeed } from './order.ts';
import { readValues } from './values.ts';

/** The plugins that a config names, in the order in which they load. */
export async function survey(
  project: Project,
  { plugins }: Pick<Config, 'plugins'>,
  surroundings: Surroundings,
): Promise<Surveyed[]> {
  const all: Surveyed[] = [];
  for (const setting of plugins) {
    const found = withSettings(
      { ...(await inspect(project, setting.source, surroundings)), line: setting.line },
      setting,
    );
    const clash = isReady(found) && found.files && clashOf(found.manifest, all, surroundings);
    all.push(clash ? refused(found, clash) : found);
  }
  return inOrderOfNeed(all);
}

function withSettings(plugin: Surveyed, { settings, lines }: PluginSetting): Surveyed {
  if (!isReady(plugin)) return plugin;
  const read = readValues(plugin.manifest.settings, settings);
  if ('values' in read) return { ...plugin, settings: read.values };
  const line = Object.hasOwn(lines, read.key) ? lines[read.key] : plugin.line;
  return refused(plugin, `Its setting \`${read.key}\` ${read.complaint}`, line);
}

/** The first name of this plugin that something else has already. */
function clashOf(manifest: Manifest, earlier: readonly Surveyed[], { taken }: Surroundings): string | undefined {
  const holders = earlier.filter(isReady).map(({ source, manifest }) => ({ source, names: namesOf(manifest) }));
  for (const { source, names } of [{ source: 'yurtle-kanban', names: namesIn(taken) }, ...holders]) {
    const shared = namesOf(manifest).find((name) => names.includes(name));
    if (shared) return `Its ${shared} is taken by ${source}`;
  }
  return undefined;
}

function namesOf({ name, fields, importers, exporters, skills }: Manifest): string[] {
  const field = fields.map((each) => each.name);
  return namesIn({ name: [name], field, importer: Object.keys(importers), exporter: exporters, skill: skills });
}

function namesIn(kinds: Record<string, readonly string[]>): string[] {
  return Object.entries(kinds).flatMap(([kind, names]) => names.map((name) => `${kind} ${name}`));
}
