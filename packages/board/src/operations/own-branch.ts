import { isMap } from 'yaml';
import type { Board } from '../board.ts';
import { CONFIG_FILE } from '../config/files.ts';
import { nodeAt, removeEntry, setKey, type YamlPath } from '../config/yaml-edits.ts';
import { settingPath } from './config-file.ts';
import { editFile } from './edit.ts';
import { type FileChange, textFile } from './operation.ts';

/** The config, saying that the board lives on this branch. With null, saying so no longer. */
export function configWithOwnBranch(board: Board, branch: string | null): FileChange[] {
  const { file } = board.config;
  if (!file) return branch ? [pointerTo(branch)] : [];
  return editFile(board, { path: file }, (text) => {
    const holder = settingPath(board, text, 'sync').slice(0, -1);
    const sync = nodeAt(text, [...holder, 'sync']);
    if (branch === null) {
      return isMap(sync) && sync.items.length > 1
        ? removeEntry(text, [...holder, 'sync'], 'own_branch')
        : removeEntry(text, holder, 'sync');
    }
    return setKey(
      isMap(sync) ? text : withEmptySync(text, holder),
      [...holder, 'sync'],
      'own_branch',
      JSON.stringify(branch),
    );
  });
}

/** A config that holds nothing else. */
export function pointerTo(branch: string, remote?: string): FileChange {
  const more = remote ? `    remote: ${JSON.stringify(remote)}\n` : '';
  return textFile(CONFIG_FILE, `kanban:\n  sync:\n    own_branch: ${JSON.stringify(branch)}\n${more}`);
}

function withEmptySync(text: string, holder: YamlPath): string {
  return setKey(text, holder, 'sync', '').replace(/^( *sync:) (?=\r?$)/m, '$1');
}
