import { readBody } from '@yurtle-kanban/yurtle';
import { mapSides, mergeLines } from '@yurtle-kanban/yurtle/merge';
import { KanbanError } from '../errors.ts';
import { cleanText } from './clean.ts';

/** The description in an item's file. */
export function descriptionIn(text: string): string {
  return readBody(text).description ?? '';
}

/** A description that was edited from `read`, with what has changed since then. Refuses where the two collide. */
export function mergeDescription(id: string, read: string, edited: string, current: string): string {
  const sides = mapSides({ base: read, ours: edited, theirs: current }, (text) => cleanText(text));
  const { text, conflicts } = mergeLines(sides, { name: 'description', markerSize: 7 });
  if (conflicts.length === 0) return cleanText(text);
  throw new KanbanError(
    'conflict',
    `${id}'s description has changed since it was read, in the lines that this edit changes`,
    {
      hint: 'Nothing was written. Read the newest text, and repeat the edit on that. To replace it all the same, add --overwrite.',
      details: { description: current },
    },
  );
}

export function mergedNotice(id: string): string {
  return `${id}'s description had changed since it was read. Both changes are kept`;
}
