export { ALLOCATIONS_FILE, REMOVED_FOLDER } from '@yurtle-kanban/ids';

export const CONFIG_FILE = '.kanban/config.yaml';
/** The first that exists is read. */
export const CONFIG_FILES = ['.yurtle-kanban/config.yaml', CONFIG_FILE] as const;
export const SETTINGS_FOLDERS = ['.yurtle-kanban/', '.kanban/'] as const;
export const CONTROL_FILE = '.kanban/control.yaml';
export const HOOKS_FILE = '.kanban/hooks/kanban-hooks.yurtle.md';
export const WIP_POLICY_FILE = '.yurtle-kanban/wip-policy.md';
export const THEMES_FOLDER = '.kanban/themes/';
export const TEMPLATES_FOLDER = '.kanban/templates/';
export const WORKFLOWS_FOLDER = '.kanban/workflows/';
export const BUILT_IN_THEMES = ['software', 'nautical', 'spec', 'hdd'] as const;
export const DEFAULT_IGNORE = ['**/archive/**', '**/templates/**'] as const;

/** After a change to such a file the board has to be read anew. */
export function reshapesBoard(path: string): boolean {
  return path === CONTROL_FILE || CONFIG_FILES.some((file) => file === path);
}
