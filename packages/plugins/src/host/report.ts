import { commandsOf } from '../survey/extend.ts';
import type { Surveyed } from '../survey/model.ts';

/** One plugin, as `plugins list` gives it. Until it is trusted none of its code runs, so its parts are null. */
export interface PluginReport {
  source: string;
  name: string | null;
  description: string | null;
  state: Surveyed['state'];
  problem: string | null;
  /** It ships with yurtle-kanban, and needs no trust. */
  shipped: boolean;
  adds: Record<string, string[]> | null;
  uses: Record<'services' | 'secrets' | 'needs' | 'optional', string[]> | null;
}

export function reportOf({ source, state, problem, manifest, files }: Surveyed): PluginReport {
  const about = { source, name: manifest?.name ?? null, description: manifest?.description ?? null, state };
  const facts = { ...about, problem: problem ?? null, shipped: manifest !== undefined && !files };
  if (!manifest) return { ...facts, adds: null, uses: null };
  const { name, fields, checks, actions, importers, exporters, skills, uses, secrets, needs, optional } = manifest;
  const commands = (kind: string): string[] =>
    commandsOf(manifest).flatMap((command) => (command.kind === kind ? command.name : []));
  const adds = {
    fields: fields.map((field) => field.name),
    operations: commands('operations'),
    views: commands('views'),
    tasks: commands('tasks'),
    checks: checks.map((check) => `${name}.${check}`),
    actions: Object.keys(actions).map((action) => `${name}.${action}`),
    importers: Object.keys(importers),
    exporters,
    skills,
    ontologies: (files?.ontologies ?? []).map((file) => file.split(/[\\/]/).at(-1) as string),
  };
  return { ...facts, adds, uses: { services: uses, secrets, needs, optional } };
}
