// GitHub has no idempotency key. What a sync creates ends in a hidden marker, by which it is found if the answer is lost.
import { createHash } from 'node:crypto';

const MARKER = /^(?:<sub>[^<\n]*<\/sub>)?<!-- yurtle-kanban ([0-9a-f]{16}|duplicate) -->$/;

/** Marks an issue that was made twice. It never becomes an item. */
export const DUPLICATE = 'duplicate';

export function keyOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

/** A comment is posted in the name of the token's owner, so it says who wrote it. */
export function withMarker(text: string, key: string | undefined, author?: string): string {
  if (!key) return text;
  const byline = author ? `<sub>${author.replace(/[^\p{L}\p{N} .-]/gu, entity)}, on the board</sub>` : '';
  return `${text}${text && '\n\n'}${byline}<!-- yurtle-kanban ${key} -->`;
}

/** Anyone can write a marker, so its key counts only where an insider wrote it. People may have typed on below it. */
export function splitMarker(body: string | null | undefined): { text: string; key: string | undefined } {
  const lines = (body ?? '').split(/\r\n?|\n/);
  const index = lines.findLastIndex((line) => MARKER.test(line.trimEnd()));
  const key = MARKER.exec(lines[index]?.trimEnd() ?? '')?.[1];
  if (key) lines.splice(lines[index - 1] === '' ? index - 1 : index, lines[index - 1] === '' ? 2 : 1);
  return { text: lines.join('\n'), key };
}

function entity(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
