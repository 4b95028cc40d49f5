// What is known of a project's plugins without running them. All of it is plain JSON, so that it can be cached.
import type { FieldDeclaration } from '@yurtle-kanban/board';
import type { Plugin } from '../api/definition.ts';
import type { Service } from '../api/services.ts';
import type { Declarations } from '../api/values.ts';

export const COMMAND_KINDS = ['operations', 'views', 'tasks'] as const;

export interface CommandManifest {
  kind: (typeof COMMAND_KINDS)[number];
  /** Without the plugin's name. */
  name: string;
  description: string;
  examples: string[];
  input: Declarations;
}

/** A plugin's definition without its functions. */
export interface Manifest {
  name: string;
  description: string;
  settings: Declarations;
  uses: Service[];
  secrets: string[];
  needs: string[];
  optional: string[];
  fields: FieldDeclaration[];
  commands: CommandManifest[];
  checks: string[];
  actions: Record<string, Declarations>;
  /** Each one's description. */
  importers: Record<string, string>;
  exporters: string[];
  skills: string[];
}

/** Absolute paths. */
export interface Location {
  entry: string;
  /** Where its `ontologies/` is. */
  folder: string;
  /** The whole folder is the plugin's. */
  ownsFolder: boolean;
}

export interface Surveyed {
  /** As the config names it. */
  source: string;
  /** `changed`: an earlier version of its files was trusted. `refused`: it does not fit its settings or the others. */
  state: 'ready' | 'missing' | 'untrusted' | 'changed' | 'broken' | 'refused';
  /** Why it is not ready, and the way out. */
  problem?: string;
  /** In the config. */
  line?: number | undefined;
  manifest?: Manifest;
  /** A plugin that ships with us has no files of its own. */
  files?: { location: Location; hash: string; ontologies: string[] };
  settings?: Record<string, unknown>;
}

export interface ReadyPlugin extends Surveyed {
  manifest: Manifest;
  settings: Record<string, unknown>;
}

/** What the program around the plugins has already. */
export interface Surroundings {
  /** These need no trust, and no line in the config for their commands. */
  shipped: Readonly<Record<string, () => Promise<Plugin>>>;
  taken: Readonly<Record<'name' | 'importer' | 'exporter', readonly string[]>>;
}

export function isReady(plugin: Surveyed): plugin is ReadyPlugin {
  return plugin.state === 'ready';
}

export function broken(plugin: Surveyed, problem: string): Surveyed {
  return { ...plugin, state: 'broken', problem };
}

export function refused(plugin: Surveyed, problem: string, line: number | undefined = plugin.line): Surveyed {
  return { ...plugin, state: 'refused', problem, line };
}
