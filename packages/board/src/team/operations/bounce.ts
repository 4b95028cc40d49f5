import { appendComment, setField, type WritableValue } from '@yurtle-kanban/yurtle';
import { type InputOf, ITEM, REASON_FILE, required, TEXT, takeOverParam } from '../../catalogue/index.ts';
import { columnLabel, mainColumn } from '../../columns/find.ts';
import { KanbanError } from '../../errors.ts';
import { fieldText } from '../../items/fields.ts';
import type { Item } from '../../items/item.ts';
import { cleanText } from '../../operations/clean.ts';
import type { Context } from '../../operations/operation.ts';
import { type HistoryDetails, planTransition } from '../../operations/transition.ts';
import { defineWrite } from '../../operations/write.ts';
import { bodyHash } from '../../rules/picking.ts';
import { formatTime } from '../../time.ts';
import { checkHolder } from '../holders.ts';

const params = {
  id: ITEM,
  reason: required(TEXT, 'What is unclear', REASON_FILE),
  takeOver: takeOverParam('Bounce it although someone else holds it'),
};

export type BounceInput = InputOf<typeof params>;

/** Returns an unclear item to the backlog. No one can pick it again until its body changes. */
export const bounceItem = defineWrite({
  description: 'Return an unclear item to the backlog, until its text is changed',
  examples: ['bounce FEAT-001 --reason "Which screens does it cover?"'],
  params,
  recording: 'shared',
  handsOver: true,
  async plan(context, given) {
    const { board, actor } = context;
    const item = board.requireWritable(given.id);
    if (item.finished) throw new KanbanError('refused', `${item.id} is finished, so it cannot be bounced`);
    const { takenFrom, warnings } = checkHolder(item, item.assignee, actor, given.takeOver);

    const details: HistoryDetails = [['bounced', true]];
    if (takenFrom !== undefined) details.push(['takenOverFrom', takenFrom]);
    const settings = board.settingsOf(item);
    const column = mainColumn(settings, 'backlog');
    const move = await planTransition(context, {
      item,
      to: 'backlog',
      column: column.id,
      assignee: null,
      skip: { legality: true, wip: true },
      details,
      alsoEdit: (text) => stamp(context, item, text, cleanText(given.reason)),
    });
    const target = columnLabel(column, settings.theme);
    return {
      ...move,
      message: `Bounce ${item.id} to ${target}`,
      summary: `Bounced ${item.id} to ${target}`,
      itemId: item.id,
      warnings: [...warnings, ...move.warnings],
    };
  },
});

function stamp({ actor, now }: Context, item: Item, text: string, reason: string): string {
  const hash = bodyHash(text);
  const earlier = Number(/^\d{1,9}$/.exec(fieldText(item.metadata.bounces) ?? '')?.[0] ?? 0);
  const fields: [string, WritableValue][] = [
    ['bounce_sha', { quoted: hash }],
    ['bounced_by', actor.name],
    ['bounced_at', { quoted: formatTime(now) }],
    ['bounces', earlier + 1],
  ];
  const stamped = fields.reduce((edited, [key, value]) => setField(edited, key, value), text);
  const content = `[bounce by ${actor.name}, body-sha:${hash.slice(0, 12)}] ${reason}`;
  return appendComment(stamped, { author: actor.name, at: now, content, withOffset: true });
}
