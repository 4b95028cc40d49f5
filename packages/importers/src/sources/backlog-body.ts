import { scanLines } from '@yurtle-kanban/yurtle/text';
import { readClearDate } from '../dates/order.ts';
import type { TrackerComment } from '../record.ts';

const MARKER = /^<!-- (AC|DOD|COMMENTS|SECTION:[A-Z_]+):(BEGIN|END) -->[ \t]*$/;

/** Takes out the comments, and the markers and numbers that only Backlog.md's own editor needs. */
export function readBacklogBody(text: string): { body: string; comments: TrackerComment[] } {
  const body: string[] = [];
  const commentLines: string[] = [];
  let inComments = false;
  for (const { text: line, fence } of scanLines(text)) {
    const [, section, edge] = (!fence && MARKER.exec(line)) || [];
    if (section === 'COMMENTS') {
      inComments = edge === 'BEGIN';
      dropCommentsHeading(body);
    } else if (inComments) commentLines.push(line);
    else if (fence) body.push(line);
    else if (!section) body.push(line.replace(/^(- \[[ xX]\] )#\d+ /, '$1'));
  }
  return { body: body.join('\n').trim(), comments: readComments(commentLines.join('\n')) };
}

function dropCommentsHeading(body: string[]): void {
  while (body.at(-1)?.trim() === '') body.pop();
  if (body.at(-1)?.trim() === '## Comments') body.pop();
}

/** Each comment is `author:` and `created:` lines, then its text between two `---` lines. */
function readComments(text: string): TrackerComment[] {
  const [before = '', ...parts] = text.split(/^((?:(?:author|created):.*\n){1,2})---[ \t]*$/im);
  const comments: TrackerComment[] = before.trim() ? [{ text: before }] : [];
  for (let index = 0; index < parts.length; index += 2) {
    const field = (name: string): string | undefined =>
      new RegExp(`^${name}:(.*)`, 'im').exec(parts[index] ?? '')?.[1]?.trim();
    const written = (parts[index + 1] ?? '')
      .trim()
      .replace(/\n---$/, '')
      .trimEnd();
    comments.push({ author: field('author'), at: backlogTime(readClearDate(field('created') ?? '')), text: written });
  }
  return comments;
}

/** Backlog.md writes its times in UTC, without saying so. */
export function backlogTime(time: string | undefined): string | undefined {
  return time?.replace(/T[\d:]+$/, '$&Z');
}
