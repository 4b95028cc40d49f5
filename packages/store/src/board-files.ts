import { type Config, SETTINGS_FOLDERS, type Snapshot } from '@yurtle-kanban/board';
import { attachmentFolder, isAttachment } from '@yurtle-kanban/board/operations';

/** A plugin, or a hook's script or log, may lie beside the settings. Those belong to the checkout, where they run. */
export function isSettingsFile(path: string): boolean {
  if (path.startsWith('.kanban/plugins/')) return false;
  return SETTINGS_FOLDERS.some((folder) => path.startsWith(folder)) && /\.(ya?ml|md|json|ttl|rq|age)$/i.test(path);
}

/** Without hidden folders, which hold an editor's settings and its bin. */
export function filesBelow(files: Snapshot, folder: string, depth = 0): string[] {
  // Links can lead in a circle.
  if (depth > 20) return [];
  return files.list(folder).flatMap((name) => {
    if (name.startsWith('.')) return [];
    return name.endsWith('/') ? filesBelow(files, folder + name, depth + 1) : folder + name;
  });
}

export function attachmentsIn(files: Snapshot, { boards }: Config): string[] {
  return [...new Set(boards.map(attachmentFolder))].flatMap((folder) => filesBelow(files, folder)).filter(isAttachment);
}

export function settingsFilesIn(files: Snapshot): string[] {
  return SETTINGS_FOLDERS.flatMap((folder) => filesBelow(files, folder)).filter(isSettingsFile);
}
