import { isTemplate } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { isSettingsFile } from './board-files.ts';

/** Null for a file that is gone, or is no item. */
export function idOf(path: string, content: Uint8Array | undefined): string | null {
  const isItem = content && path.endsWith('.md') && !isSettingsFile(path) && !isTemplate(path);
  return (isItem && readFacts(content).id) || null;
}
