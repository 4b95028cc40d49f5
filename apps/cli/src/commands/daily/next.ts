import { KanbanError } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';
import { unlessNoBoard } from '../../lists.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { noteOldFetch } from '../team/old-fetch.ts';

const NOTHING = new KanbanError('nothing_pickable', 'No ready items to work on.');

export default presenter<'next'>({
  isBrief: true,
  text({ cli, board, answer }) {
    if (!answer) return unlessNoBoard(board, NOTHING.message);
    const { item, kind, reason } = answer;
    const { bold, dim } = cli.colors;
    return `${kind === 'resume' ? 'Resume' : 'Pick'} ${bold(escapeLine(item.id))}: ${escapeLine(item.title)}\n${dim(`  ${escapeLine(reason)}`)}`;
  },
  async after({ cli, answer }) {
    if (!answer && cli.wantsJson) cli.exitCode = NOTHING.exitCode;
    await noteOldFetch(cli);
  },
});
