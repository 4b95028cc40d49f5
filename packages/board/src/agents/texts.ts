import { decode } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';

/** One of the texts for agents that all themes share. */
export function sharedText(board: Board, name: string): string {
  const path = `skills/${name}.md`;
  const bytes = board.source.themes.read(path);
  if (bytes) return decode(bytes).text;
  throw new KanbanError('unavailable', `themes/${path} is missing`, { hint: 'Install yurtle-kanban again.' });
}
