// The runner's comments. They are for people, and also its only memory that every clone shares.
import type { Board, Item } from '@yurtle-kanban/board';
import { isByStranger, readBody } from '@yurtle-kanban/yurtle/text';

const FAILURE = /^(?:\[release by [^\n]*?\] )?Attempt \d+ of \d+ failed: /;
const BOUNCE = /^\[bounce by /;
const WORK = /^Work is on the branch `([^`\n]+)`, at ([\da-f]{40,64})\./;
const WAITS_FOR_ROOM = 'It goes to review when there is room.';

export interface Work {
  branch: string;
  commit: string;
}

export function failureNote(attempt: number, attempts: number, reason: string, output: string): string {
  const [first, ...rest] = reason.split('\n');
  const quotes = [quoted(rest.join('\n')), output && `The end of its output:\n\n${quoted(output)}`];
  return [`Attempt ${attempt} of ${attempts} failed: ${first}`, ...quotes].filter(Boolean).join('\n\n');
}

export function workNote({ branch, commit }: Work, remarks: readonly string[]): string {
  return [`Work is on the branch \`${branch}\`, at ${commit}.`, ...remarks].join(' ');
}

export function waitingForRoom(note: string): string {
  return `${note} ${WAITS_FOR_ROOM}`;
}

/** Since the item was last bounced or handed in. */
export function failedAttempts(board: Board, item: Item): number {
  const notes = commentsOn(board, item);
  const start = notes.findLastIndex((note) => BOUNCE.test(note) || WORK.test(note));
  return notes.slice(start + 1).filter((note) => FAILURE.test(note)).length;
}

/** What was last handed in. */
export function notedWork(board: Board, item: Item): Work | undefined {
  const [, branch, commit] = WORK.exec(lastWorkNote(board, item)) ?? [];
  return branch && commit ? { branch, commit } : undefined;
}

export function waitsForRoom(board: Board, item: Item): boolean {
  return lastWorkNote(board, item).endsWith(WAITS_FOR_ROOM);
}

function lastWorkNote(board: Board, item: Item): string {
  return commentsOn(board, item).findLast((note) => WORK.test(note)) ?? '';
}

function commentsOn(board: Board, item: Item): string[] {
  return readBody(board.readText(item)).comments.flatMap((each) => (isByStranger(each) ? [] : each.content.trim()));
}

/** Indented, so that nothing in it can end the block and become a heading, a checkbox or Turtle. */
function quoted(text: string): string {
  return text.replace(/^(?=.)/gm, '    ');
}
