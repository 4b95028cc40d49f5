import { appendComment } from '@yurtle-kanban/yurtle';
import { type InputOf, ITEM, optional, REASON_FILE, shownAs, TEXT, takeOverParam } from '../../catalogue/index.ts';
import { columnLabel, columnOf, requireColumn } from '../../columns/find.ts';
import { KanbanError } from '../../errors.ts';
import { isFinished } from '../../items/resolve.ts';
import { cleanText } from '../../operations/clean.ts';
import { type HistoryDetails, planTransition } from '../../operations/transition.ts';
import { defineWrite } from '../../operations/write.ts';
import { refuseIfHalted } from '../../rules/halt.ts';
import { formatTime } from '../../time.ts';
import { checkHolder } from '../holders.ts';

const params = {
  id: ITEM,
  reason: optional(TEXT, 'Why, left as a comment', REASON_FILE),
  to: optional(shownAs('status', TEXT), 'Where it goes, instead of ready'),
  takeOver: takeOverParam('Release it although someone else holds it'),
};

export type ReleaseInput = InputOf<typeof params>;

/** Gives an item back, for someone else to claim. */
export const releaseItem = defineWrite({
  description: 'Give an item back, for someone else to claim',
  examples: ['release FEAT-001 --reason "Out of time"'],
  params,
  recording: 'shared',
  handsOver: true,
  async plan(context, given) {
    const { board, actor, now } = context;
    const item = board.requireWritable(given.id);
    const settings = board.settingsOf(item);
    const named = requireColumn(given.to ?? 'ready', settings);
    const column = given.to === undefined && item.status === named.status ? columnOf(settings, item) : named;
    const to = column.status;
    const target = columnLabel(column, settings.theme);
    if (to === 'in_progress' || isFinished(to, settings, column.id)) {
      throw new KanbanError('refused', `An item cannot be released to ${target}`, { hint: 'Use `move` for that.' });
    }
    if (item.finished) throw new KanbanError('refused', `${item.id} is finished, so there is nothing to release`);
    if (item.assignee === null && item.status !== 'in_progress') {
      return { files: [], message: '', summary: `No one holds ${item.id}`, itemId: item.id };
    }
    const { takenFrom, warnings } = checkHolder(item, item.assignee ?? '', actor, given.takeOver);
    if (takenFrom !== undefined) refuseIfHalted(board.config.control);

    const details: HistoryDetails = [
      ['releasedBy', actor.name],
      ['releasedAt', { dateTime: formatTime(now) }],
    ];
    if (takenFrom !== undefined) details.push(['takenOverFrom', takenFrom]);
    const content = given.reason && `[release by ${actor.name}] ${cleanText(given.reason)}`;
    const move = await planTransition(context, {
      item,
      to,
      column: column.id,
      assignee: null,
      skip: { wip: true, legality: column.id === item.column },
      details,
      alsoEdit: (text) =>
        content ? appendComment(text, { author: actor.name, at: now, content, withOffset: true }) : text,
    });
    return {
      ...move,
      message: `Release ${item.id} to ${target}`,
      summary: `Released ${item.id} to ${target}`,
      itemId: item.id,
      warnings: [...warnings, ...move.warnings],
    };
  },
});
