import type { PluginCommand } from '@yurtle-kanban/board';
import type { Entry } from '../catalogue/entry.ts';

export function importerEntry(command: PluginCommand): Entry {
  throw new Error(command.name);
}
