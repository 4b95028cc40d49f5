import { describeFinding, refuseIfOff } from '@yurtle-kanban/board';
import { type Entry, type EntryName, loadPluginEntries } from '@yurtle-kanban/core/catalogue';
import type { Cli } from '../cli.ts';

type Named = [EntryName, Entry];

/** The entries under a command's word, as the project's plugins leave them. */
export async function withPluginEntries(cli: Cli, word: string, own: Named[]): Promise<Named[]> {
  const config = await cli.configIfAny();
  const added = await loadPluginEntries({ getConfig: async () => config }, word);
  return [...own, ...added].map(([name, entry]) => {
    const { format } = entry.params;
    if (name !== 'export' || !format) return [name, entry];
    const type = { ...format.type, schema: { ...format.type.schema, ...format.schemaFor?.(config) } };
    return [name, { ...entry, params: { ...entry.params, format: { ...format, type } } }];
  });
}

/** The first words of plugins' commands. */
export async function pluginWords(cli: Cli): Promise<string[]> {
  const commands = (await cli.configIfAny())?.additions?.commands ?? [];
  return [...new Set(commands.map(({ name }) => name.split('.')[0] as string))];
}

/** An unknown word may be the command of a plugin that is off, or of a config that cannot be read. */
export async function explainUnknown(cli: Cli, word: string): Promise<void> {
  const config = await cli.config().catch((error: Error) => cli.warn(error.message));
  if (!config) return;
  refuseIfOff(config, word);
  for (const finding of config.warnings) if (finding.plugin) cli.warn(describeFinding(finding));
}
