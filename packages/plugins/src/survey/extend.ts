import { type Config, type Finding, type PluginCommand, withAdditions } from '@yurtle-kanban/board';
import { isReady, type Manifest, type Surveyed } from './model.ts';

/** A config with what its plugins add, and with a warning for each one that is off. */
export function extendedConfig(config: Config, plugins: readonly Surveyed[]): Config {
  const ready = plugins.filter(isReady);
  const manifests = ready.map(({ manifest }) => manifest);
  // The config was read before its plugins were, and warned of whatever only they can supply.
  const supplied: unknown[] = manifests.flatMap(({ name, checks, fields, actions }) => [
    ...checks.map((check) => `check ${name}.${check}`),
    ...fields.map((field) => `check item.${field.name}`),
    ...Object.keys(actions).map((action) => `action ${name}.${action}`),
  ]);
  const warnings = [
    ...config.warnings.filter(({ needs }) => !supplied.includes(needs)),
    ...plugins.filter((plugin) => !isReady(plugin)).map((plugin) => findingOf(config, plugin)),
  ];
  return withAdditions(
    { ...config, warnings },
    {
      descriptions: Object.fromEntries(manifests.map(({ name, description }) => [name, description])),
      fields: manifests.flatMap(({ fields }) => fields),
      commands: manifests.flatMap(commandsOf),
      exporters: manifests.flatMap(({ exporters }) => exporters),
      listeners: manifests.flatMap(({ name, uses }) => (uses.includes('events') ? name : [])),
      ontologies: ready.flatMap(({ files }) => files?.ontologies ?? []),
    },
  );
}

/** Under the names that they have in the catalogue. */
export function commandsOf({ name, commands, importers }: Manifest): PluginCommand[] {
  const imports = Object.entries(importers).map(
    ([format, description]): PluginCommand => ({
      name: `import.${format}`,
      kind: 'importers',
      description,
      examples: [],
      input: {},
    }),
  );
  return [...commands.map((command) => ({ ...command, name: `${name}.${command.name}` })), ...imports];
}

/** Its `plugin` is the plugin's name, or a guess at that while its code may not run. */
export function findingOf({ file }: Config, { source, state, problem, line, manifest }: Surveyed): Finding {
  return {
    type: state === 'refused' ? 'refused_plugin' : 'plugin_off',
    message: `The plugin ${source} is off. ${problem}`,
    plugin:
      manifest?.name ??
      (source
        .replace(/(?:[\\/]index)?\.[cm]?[jt]s$|[\\/]$/, '')
        .split(/[\\/]|plugin-/)
        .at(-1) ||
        source),
    ...(file && line && { file, line }),
  };
}
