import { KanbanError } from '../errors.ts';

const START = '<!-- yurtle-kanban:start -->';
const END = '<!-- yurtle-kanban:end -->';

/** Replaces our block in a Markdown text, or adds it at the end. */
export function withBlock(text: string, content: string): string {
  const eol = lineEndOf(text);
  const block = `${START}\n${content.trim()}\n${END}`.replaceAll('\n', eol);
  const around = splitAroundBlock(text);
  if (around) return around.before + block + around.after;
  if (text === '') return block + eol;
  return text.endsWith(eol) ? text + eol + block + eol : text + eol + eol + block;
}

/** Undoes `withBlock`. */
export function withoutBlock(text: string): string {
  const around = splitAroundBlock(text);
  if (!around) return text;
  const { before, after } = around;
  const eol = lineEndOf(text);
  const addedLineEnds = before.endsWith(eol + eol) ? (after === '' ? 2 : 1) : 0;
  return before.slice(0, before.length - addedLineEnds * eol.length) + after.replace(/^\r?\n/, '');
}

export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

function splitAroundBlock(text: string): { before: string; after: string } | undefined {
  const markers = [...text.matchAll(new RegExp(`^(?:${START}|${END})(?=[ \\t]*$)`, 'gm'))];
  const [start, end] = markers;
  if (!start) return undefined;
  if (markers.length === 2 && start[0] === START && end?.[0] === END) {
    return { before: text.slice(0, start.index), after: text.slice(end.index + END.length) };
  }
  throw new KanbanError('refused', 'the yurtle-kanban markers do not form one pair', {
    hint: `Leave one ${START} above one ${END}, or remove them all.`,
  });
}
