import type { FieldDeclaration } from '../config/fields.ts';
import type { PluginSetting } from '../config/plugins.ts';
import { KanbanError } from '../errors.ts';
import type { Finding } from '../snapshot.ts';
import { readFields } from './fields.ts';
import { Setting } from './setting.ts';

const MOST_PLUGINS = 100;

/** A map from each plugin to its settings. In a list, each entry is a plugin, alone or with its settings. */
export function readPlugins(plugins: Setting): PluginSetting[] {
  const found = new Map<string, PluginSetting>();
  const add = (source: string, place: Setting, settings?: Setting): void => {
    if (source === '') throw place.expected('the name of a package, or a path');
    if (found.has(source)) throw place.fault(`names ${source} a second time`);
    if (found.size === MOST_PLUGINS) throw place.fault(`is past the limit of ${MOST_PLUGINS} plugins`);
    found.set(source, { source, line: place.line, ...valuesAndLines(settings?.entries() ?? []) });
  };
  const read = (part: Setting): void => {
    if (part !== plugins && part.isMap && part.entries().length > 1)
      throw part.fault('should be one plugin with its settings, as in `./plugins/triage: { owner: sam }`');
    if (!part.isMap) add(part.text() ?? '', part);
    else
      for (const [source, settings] of part.entries()) settings.attempt(() => add(source.trim(), settings, settings));
  };
  for (const part of Array.isArray(plugins.value) ? plugins.list() : [plugins]) if (part.isSet) part.attempt(read);
  return [...found.values()];
}

export function valuesAndLines(entries: readonly [string, Setting][]): Pick<PluginSetting, 'settings' | 'lines'> {
  return {
    settings: Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
    lines: Object.fromEntries(entries.map(([key, { line }]) => [key, line])),
  };
}

/** A plugin declares fields as the config does, but a fault in one is refused. */
export function readPluginFields(fields: unknown): FieldDeclaration[] {
  const warnings: Finding[] = [];
  const declared = readFields(new Setting({ file: '', lineOf: () => 0, warnings }, fields, ['fields']), undefined);
  if (!warnings[0]) return declared;
  throw new KanbanError('invalid_config', warnings[0].message.replace(/\. It is ignored$/, ''));
}
