import type { Board } from '../board.ts';
import { CONFIG_FILE } from '../config/files.ts';
import { nodeAt, type YamlPath } from '../config/yaml-edits.ts';
import { editFile } from './edit.ts';
import { type FileChange, textFile } from './operation.ts';

/** Edits the config's text. A project without a config gets one. */
export function editConfig(board: Board, edit: (text: string) => string): FileChange[] {
  const { file } = board.config;
  return file ? editFile(board, { path: file }, edit) : [textFile(CONFIG_FILE, edit('kanban:\n'))];
}

/** Where a setting of the whole project stands, or would: at the top, or under `kanban`. */
export function settingPath({ config }: Board, text: string, key: string): YamlPath {
  const has = (...path: string[]): boolean => nodeAt(text, path) !== undefined;
  const isNested = !config.multiBoard && has('kanban') && (has('kanban', key) || !has(key));
  return isNested ? ['kanban', key] : [key];
}
