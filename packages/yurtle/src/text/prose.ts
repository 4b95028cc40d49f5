import { isOpen } from './open-fences.ts';
import { COMMENTS_HEADING, DATA_LANGUAGES } from './outline.ts';
import { type Fence, scanLines } from './scan.ts';

/**
 * Another tracker's Markdown, changed where an item file would read it as more than prose: a `## Comments` heading
 * moves a level down, a Turtle example becomes `ttl` so that it adds no facts, and an open fence is closed.
 */
export function asDescription(markdown: string): string {
  const lines: string[] = [];
  let last: Fence | undefined;
  for (const { text, start, fence } of scanLines(markdown)) {
    last = fence;
    if (!fence) lines.push(COMMENTS_HEADING.test(text) ? `#${text}` : text);
    else if (fence.start === start) lines.push(DATA_LANGUAGES.has(fence.info) ? text.replace(fence.info, 'ttl') : text);
    // Inside a fence these two would look like a forgotten closer that hides comments or history.
    else lines.push(COMMENTS_HEADING.test(text) || text.trimEnd() === '```yurtle' ? ` ${text}` : text);
  }
  if (last && isOpen(last)) lines.push(last.marker);
  return lines.join('\n').replace(/^\n+/, '').trimEnd();
}
