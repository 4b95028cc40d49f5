import type { Item } from '@yurtle-kanban/core';
import type { Session } from '../state/session.ts';
import { goBack, goDown, goRight, openItem, switchLayout } from './cursor.ts';
import { askAssignee, askComment, askCriteria, askNewItem, askPriority, editFile } from './edits.ts';
import { askBoard, askFilter, askSearch } from './finding.ts';
import { askWhereTo, moveSideways, reorder } from './moves.ts';
import { askSync } from './sync.ts';
import { startWrite } from './write.ts';

type Action = (session: Session) => unknown;

export interface Binding {
  /** The keys as the help shows them. */
  shown: string;
  does: string;
  /** By the names of keys, with spaces between them. */
  actions: Record<string, Action>;
}

/** It acts on what the write before it left. */
const afterWrites =
  (action: Action): Action =>
  async (session) => {
    await session.settled;
    return action(session);
  };

const onItem = (action: (session: Session, item: Item) => unknown): Action =>
  afterWrites((session) => {
    const item = session.cards.selected;
    return item ? action(session, item) : session.notices.say('No item is selected', 'warning');
  });

const down =
  (steps: number): Action =>
  (session) =>
    goDown(session, steps);
const pages =
  (count: number): Action =>
  (session) =>
    goDown(session, count * session.pageSize);
const right =
  (step: 1 | -1): Action =>
  (session) =>
    goRight(session, step);
const sideways = (step: 1 | -1): Action => onItem((session, item) => moveSideways(session, item, step));
const shift = (step: 1 | -1): Action => onItem((session, item) => reorder(session, item, step));
const claim = onItem((session, { id }) => startWrite(session, 'claim', { id }));
const undo = afterWrites((session) => startWrite(session, 'undo', {}));
const quit: Action = (session) => (session.focus === 'cards' ? session.around.quit() : goBack(session));

function help(session: Session): void {
  session.focus = session.focus === 'help' ? 'cards' : 'help';
}

function bind(shown: string, does: string, actions: Binding['actions']): Binding {
  return { shown, does, actions };
}

/** Every key, by the heading that the help gives it. */
export const BINDINGS: Record<string, Binding[]> = {
  Look: [
    bind('↑ ↓ k j', 'Up and down', { 'up k': down(-1), 'down j': down(1) }),
    bind('← → h l', 'Column, or open item', { 'left h shift+tab': right(-1), 'right l tab': right(1) }),
    bind('^U ^D', 'A page up and down', { 'pageup ctrl+u ctrl+b': pages(-1), 'pagedown ctrl+d ctrl+f': pages(1) }),
    bind('g G', 'First and last', { 'home g': down(-Infinity), 'end G': down(Infinity) }),
    bind('Enter', 'Open the item', { return: openItem }),
    bind('Esc', 'Back, or clear the filter', { escape: goBack }),
    bind('v', 'Columns or list', { v: switchLayout }),
    bind('/', 'Filter', { '/': askFilter }),
    bind('f', 'Search all text', { f: askSearch }),
    bind('b', 'Another board', { b: askBoard }),
    bind('^L', 'Draw the screen again', { 'ctrl+l': (session) => session.around.terminal.redraw() }),
    bind('?', 'These keys', { '?': help }),
    bind('q', 'Back, or quit', { q: quit }),
  ],
  Change: [
    bind('m', 'Move to…', { m: onItem(askWhereTo) }),
    bind('H L', 'Move left and right', { 'H shift+left': sideways(-1), 'L shift+right': sideways(1) }),
    bind('K J', 'Reorder up and down', { 'K shift+up': shift(-1), 'J shift+down': shift(1) }),
    bind('a', 'Assign', { a: onItem(askAssignee) }),
    bind('C', 'Claim', { C: claim }),
    bind('p', 'Set the priority', { p: onItem(askPriority) }),
    bind('x', 'Tick criteria', { x: onItem(askCriteria) }),
    bind('c', 'Comment', { c: onItem(askComment) }),
    bind('n', 'New item', { n: afterWrites(askNewItem) }),
    bind('e', 'Edit in $EDITOR', { e: onItem(editFile) }),
    bind('u', 'Undo your last change', { u: undo }),
    bind('s', 'Sync with the team', { s: afterWrites(askSync) }),
  ],
};
