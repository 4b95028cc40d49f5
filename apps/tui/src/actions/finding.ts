import { boardTitle } from '@yurtle-kanban/board';
import type { Dialog } from '../state/dialog.ts';
import type { Session } from '../state/session.ts';
import { fieldWith } from '../state/text-field.ts';
import { closing, menu } from './menu.ts';

export function askFilter(session: Session): void {
  const { cards } = session;
  session.focus = 'cards';
  session.dialog = {
    title: 'Filter',
    hint: 'words @name #tag due<today view=NAME · Enter keep · Esc clear',
    field: fieldWith(cards.filter),
    // A condition that is half typed keeps the last cards, and is faulted only by Enter.
    onType: (text) => cards.read({ filter: text.trim() }).catch(() => {}),
    async onSubmit(text) {
      await cards.read({ filter: text.trim() });
      session.dialog = undefined;
    },
    onCancel: () => cards.read({ filter: '' }),
  };
}

export function askSearch(session: Session): void {
  const dialog: Dialog = {
    title: 'Search titles, descriptions and comments',
    hint: '↑↓ choose · Enter open · Esc cancel',
    field: fieldWith(),
    choices: [],
    async onType(query) {
      const hits = query.trim() === '' ? [] : (await session.service.run('search', { query })).answer.hits;
      const choices = hits.map(({ item }) => ({
        label: `${item.id}  ${item.title}`,
        async choose() {
          await session.show(item);
          session.focus = 'detail';
        },
      }));
      Object.assign(dialog, { choices: closing(session, choices), chosen: 0 });
    },
  };
  session.dialog = dialog;
}

export function askBoard(session: Session): void {
  const { cards } = session;
  const { boards, multiBoard } = cards.board.config;
  const choices = boards.map((settings) => ({
    label: boardTitle(settings),
    choose: () => cards.read({ boardName: settings.name }),
  }));
  const current = boards.findIndex(({ name }) => name === cards.view.id);
  if (multiBoard) menu(session, 'Board', choices, current);
  else session.notices.say('This project has one board', 'warning');
}
