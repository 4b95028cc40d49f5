import { KanbanError } from '../errors.ts';

type Markers = readonly [start: string, end: string];

const IN_MARKDOWN: Markers = ['<!-- yurtle-kanban:start -->', '<!-- yurtle-kanban:end -->'];
export const IN_TOML: Markers = ['# yurtle-kanban:start', '# yurtle-kanban:end'];

/** Replaces our block in a text, or adds it at the end. */
export function withBlock(text: string, content: string, markers = IN_MARKDOWN): string {
  const eol = lineEndOf(text);
  const block = markers.join(`\n${content.trim()}\n`).replaceAll('\n', eol);
  const around = splitAroundBlock(text, markers);
  if (around) return around.before + block + around.after;
  if (text === '') return block + eol;
  return text.endsWith(eol) ? text + eol + block + eol : text + eol + eol + block;
}

/** Undoes `withBlock`. */
export function withoutBlock(text: string, markers = IN_MARKDOWN): string {
  const around = splitAroundBlock(text, markers);
  if (!around) return text;
  const { before, after } = around;
  const eol = lineEndOf(text);
  const addedLineEnds = before.endsWith(eol + eol) ? (after === '' ? 2 : 1) : 0;
  return before.slice(0, before.length - addedLineEnds * eol.length) + after.replace(/^\r?\n/, '');
}

export function lineEndOf(text: string): string {
  return /\r(?:\n|$)/.test(text) ? '\r\n' : '\n';
}

function splitAroundBlock(text: string, [opening, closing]: Markers): { before: string; after: string } | undefined {
  const markers = [...text.matchAll(new RegExp(`^(?:${opening}|${closing})(?=[ \\t]*$)`, 'gm'))];
  const [start, end] = markers;
  if (!start) return undefined;
  if (markers.length === 2 && start[0] === opening && end?.[0] === closing) {
    return { before: text.slice(0, start.index), after: text.slice(end.index + closing.length) };
  }
  throw new KanbanError('refused', 'the yurtle-kanban markers do not form one pair', {
    hint: `Leave one ${opening} above one ${closing}, or remove them all.`,
  });
}
