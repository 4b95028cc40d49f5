import { type Finding, warning, YurtleError } from './faults.ts';
import { readLines } from './lines.ts';
import { COMMENTS_HEADING, holdsData, startsHistory } from './outline.ts';
import type { Fence } from './scan.ts';

/** Fences that were left open and so hide the history, the comments or their own data. */
export function findOpenFences(text: string, fences: Fence[]): Finding[] {
  return fences.flatMap((fence) => {
    const swallows = swallowedBy(text, fence);
    if (swallows) return { ...warning('swallowing_fence', fence.line, openFenceMessage(fence, swallows)), swallows };
    return holdsData(fence) && !fence.closed ? warning('bad_block', fence.line, openFenceMessage(fence)) : [];
  });
}

/** Refuses text in which an open fence hides something, or would hide what is appended. */
export function refuseOpenFence(text: string, fences: Fence[]): void {
  for (const fence of fences) {
    const swallows = swallowedBy(text, fence);
    if (swallows || isOpen(fence)) throw new YurtleError(openFenceMessage(fence, swallows), { line: fence.line });
  }
}

export function isOpen({ closed, nested }: Fence): boolean {
  return !closed && !nested;
}

export function swallowedBy(text: string, fence: Fence): string | undefined {
  const content = text.slice(fence.content.start, fence.content.end);
  if (fence.nested || (fence.closed && !content.includes(fence.marker))) return undefined;
  // A forgotten closer also shows as a second opener, whose own closer then ends the first fence.
  let forgotten = !fence.closed;
  const hidden = new Set<string>();
  for (const line of readLines(content)) {
    if (line.text.startsWith(fence.marker)) forgotten = true;
    if (COMMENTS_HEADING.test(line.text)) hidden.add('comments');
    if (line.text.trimEnd() === '```yurtle' && startsHistory(content, line.end)) hidden.add('history');
  }
  return forgotten && hidden.size > 0 ? [...hidden].join(' and ') : undefined;
}

function openFenceMessage({ marker }: Fence, swallows?: string): string {
  const effect = swallows ? ` and runs over the ${swallows}` : '';
  return `A code fence is not closed${effect}. Close it with a line of ${marker}.`;
}
