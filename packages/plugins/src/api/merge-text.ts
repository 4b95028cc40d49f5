import { mergeLines } from '@yurtle-kanban/yurtle/merge';

/** Two edits of one text as one, or undefined where they change the same lines. */
export function mergeText(base: string, ours: string, theirs: string): string | undefined {
  const { text, conflicts } = mergeLines({ base, ours, theirs }, { name: 'text', markerSize: 7 });
  return conflicts.length === 0 ? text.trimEnd() : undefined;
}
