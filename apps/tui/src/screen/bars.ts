import type { BoardStatus } from '@yurtle-kanban/core';
import type { Session } from '../state/session.ts';
import { shortDuration } from '../text/duration.ts';
import { cut, joined, span, spread, widthOf, wrapLine } from './line.ts';
import type { Line, Size } from './model.ts';
import { inset } from './pane.ts';

const TONES = { done: 'green', warning: 'yellow', error: 'red' } as const;
const DOT = span(' · ', 'dim');
const HINTS = {
  cards: ['Enter open', 'm move', 'n new', 'c comment', '/ filter', 'v view', 'u undo', 'q quit', 'a assign', 'e edit'],
  detail: ['Esc back', '←→ item', 'm move', 'x tick', 'c comment', 'e edit', 'a assign', 'C claim', 'u undo'],
  help: ['Esc back'],
};

export function topBar({ cards, status, busy }: Session, width: number): Line {
  const { view, filter, board } = cards;
  const count = `${view.totalItems} ${filter ? 'matching' : view.totalItems === 1 ? 'item' : 'items'}`;
  const halted = span(board.config.control.mode === 'halt' ? 'Halted' : '', 'red', 'bold');
  const left = joined([span(view.name, 'bold'), halted, span(count, 'dim'), span(filter, 'yellow')], span('  '));
  const right = busy ? [span(`${busy}…`, 'yellow')] : status ? syncState(status) : [];
  return inset(spread(left, right, width - 2));
}

/** What was said, in the place of the keys. A dialog keeps its own. */
export function bottomBar({ notices, dialog, focus }: Session, { width, height }: Size): Line[] {
  const room = width - 2;
  const said = notices.all.flatMap(({ tone, text }) =>
    text.split('\n').flatMap((line, index) => wrapLine([span(line, index === 0 ? TONES[tone] : 'dim')], room)),
  );
  const lines =
    said.length > height ? [...said.slice(0, height - 1), cut([...(said[height - 1] ?? []), span(' …')], room)] : said;
  if (dialog) return [...lines, cut([span(dialog.hint, 'dim')], room)].map(inset);
  return (lines.length > 0 ? lines : [hints(HINTS[focus], room)]).map(inset);
}

function syncState({ remote, branch, fetchedAt, unpublished, pending, refused }: BoardStatus): Line {
  const counted = ({ length }: unknown[], what: string): string => (length > 0 ? `${length} ${what}` : '');
  const seconds = fetchedAt && (Date.now() - fetchedAt.getTime()) / 1000;
  const age =
    seconds === null ? 'not fetched' : `fetched ${seconds < 60 ? 'just now' : `${shortDuration(seconds)} ago`}`;
  const parts = [
    span(counted(refused, 'refused'), 'red', 'bold'),
    span(counted(pending, 'to send'), 'yellow'),
    span(counted(unpublished, 'unpublished'), 'yellow'),
    span(remote && branch ? `${remote}/${branch} ${age}` : 'local', 'dim'),
  ];
  return joined(parts, DOT);
}

function hints(all: string[], room: number): Line {
  const hint = (text: string): Line => [span(text.replace(/ .*/, ''), 'cyan'), span(text.replace(/^\S+/, ''), 'dim')];
  const last = hint('? keys');
  const line: Line = [];
  for (const each of all.map(hint))
    if (widthOf([...line, ...each, ...last]) + 2 <= room) line.push(...each, span('  '));
  return spread(line.slice(0, -1), last, room);
}
