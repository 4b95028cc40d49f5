// What the config says of plugins, and what those add to it. It is plain JSON, so that it can be cached.
import { KanbanError } from '../errors.ts';
import { describeFinding, type Finding } from '../snapshot.ts';
import type { FieldDeclaration } from './fields.ts';

export interface PluginSetting {
  /** An npm package, or a path from the project's root. */
  source: string;
  line: number;
  settings: Record<string, unknown>;
  /** The line of each setting. */
  lines: Record<string, number>;
}

/** What the plugins that work in this clone add. */
export interface Additions {
  /** What each says of itself, by its name. */
  descriptions: Record<string, string>;
  fields: FieldDeclaration[];
  commands: PluginCommand[];
  exporters: string[];
  /** The names of those that use `events`. */
  listeners: string[];
  /** Absolute paths. */
  ontologies: string[];
}

export interface PluginCommand {
  /** As the catalogue names it, such as `triage.flag` or `import.todo`. */
  name: string;
  kind: 'operations' | 'views' | 'tasks' | 'importers';
  description: string;
  examples: string[];
  /** As the plugin declares it. */
  input: Readonly<Record<string, object>>;
}

/** Where the config declares a field of the same name, its own word counts. */
export function withAdditions<Config extends { fields: FieldDeclaration[] }>(
  config: Config,
  additions: Additions | undefined,
): Config {
  if (!additions) return config;
  const added = additions.fields.filter(({ name }) => !config.fields.some((own) => own.name === name && own.kind));
  return { ...config, fields: [...added, ...config.fields], additions };
}

/** Whether a gate's check or a hook's action is named as a plugin's are: `triage.has-owner`. */
export function isPluginPart(name: string): boolean {
  return /^(?!item\.|context\.)[a-z][a-z\d-]*\.[a-z][a-z\d-]*$/.test(name);
}

/** For whoever asks for something of a plugin that is off. */
export function refuseIfOff({ warnings }: { warnings: readonly Finding[] }, name: string): void {
  const finding = warnings.find(({ plugin }) => plugin === name);
  if (!finding) return;
  const code = finding.type === 'refused_plugin' ? 'invalid_config' : 'unavailable';
  throw new KanbanError(code, describeFinding(finding), { details: { file: finding.file, line: finding.line } });
}
