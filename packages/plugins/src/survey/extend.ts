import {
  type Config,
  describeFinding,
  type Finding,
  KanbanError,
  type PluginCommand,
  withAdditions,
} from '@yurtle-kanban/board';
import { isReady, type Manifest, type Surveyed } from './model.ts';

/** A config with what its plugins add, and with a warning for each one that is off. */
export function extendedConfig(config: Config, plugins: readonly Surveyed[]): Config {
  const ready = plugins.filter(isReady);
  const manifests = ready.map(({ manifest }) => manifest);
  const checks = manifests.flatMap(({ name, checks, fields }) => [
    ...checks.map((check) => `${name}.${check}`),
    ...fields.map((field) => `item.${field.name}`),
  ]);
  const warnings = [
    ...config.warnings.filter(({ check }) => !checks.includes(check as string)),
    ...plugins.filter((plugin) => !isReady(plugin)).map((plugin) => findingOf(config, plugin)),
  ];
  return withAdditions(
    { ...config, warnings },
    {
      fields: manifests.flatMap(({ fields }) => fields),
      commands: manifests.flatMap(commandsOf),
      exporters: manifests.flatMap(({ exporters }) => exporters),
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

export function findingOf({ file }: Config, { source, problem, line }: Surveyed): Finding {
  return { type: 'plugin', message: `The plugin ${source} is off. ${problem}`, ...(file && line && { file, line }) };
}

/** For whoever asks for something of a plugin that is off. */
export function refusalOf(finding: Finding): KanbanError {
  return new KanbanError('unavailable', describeFinding(finding), {
    details: { file: finding.file, line: finding.line },
  });
}
