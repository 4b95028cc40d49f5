// Tells the comments that programs write from those of people.
import type { Comment } from './comments.ts';

export const WORKLOG_OPENING = 'Worklog of ';
export const STRANGER_ENDING = ' (GitHub)';

/** A sync signs so for someone outside the team. Whatever such a comment looks like, it is no note of a program's. */
export function isByStranger({ author }: Pick<Comment, 'author'>): boolean {
  return author.endsWith(STRANGER_ENDING);
}

export function isWorklog(comment: Pick<Comment, 'author' | 'content'>): boolean {
  return comment.content.startsWith(WORKLOG_OPENING) && !isByStranger(comment);
}
