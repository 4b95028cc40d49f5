import * as z from 'zod/mini';
import { requireStatus } from '../items/status.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import { checkHolder } from '../team/holders.ts';
import { filledText, flag } from './input.ts';
import { defineOperation } from './operation.ts';
import { type HistoryDetails, planTransition } from './transition.ts';

export const link = filledText.check(
  z.refine(
    (text) => /^[a-z][a-z\d+.-]*:[^\s\p{Cc}<>"{}|^`\\]+$/iu.test(text),
    'should be a full URL, without spaces, quotes or angle brackets',
  ),
);

const input = z.strictObject({
  id: filledText,
  /** A canonical status or a theme's name for one. */
  status: filledText,
  assignee: z.optional(filledText),
  /** Pass over transitions, workflow rules, WIP limits and gates. */
  force: flag,
  skipGates: flag,
  selfReviewed: flag,
  /** Move an item that someone else is working on, and become its assignee. */
  takeOver: flag,
  /** The URL of what closed the item, such as a pull request. */
  closedBy: z.optional(link),
  resolution: z.optional(filledText),
  supersededBy: z.optional(filledText),
});

export type MoveInput = z.infer<typeof input>;

export const moveItem = defineOperation({
  input,
  async plan(context, given) {
    const { board, actor } = context;
    const item = board.requireWritable(given.id);
    const to = requireStatus(given.status, board.settingsOf(item).theme);
    const assigned = given.assignee?.trim();
    const repeats =
      to === item.status && !given.resolution && !given.takeOver && (!assigned || assigned === item.assignee);
    // Someone else may have pushed the same move first.
    if (repeats && context.pushed)
      return { files: [], message: '', summary: `${item.id} is already in ${to}`, itemId: item.id };
    if (to === 'in_progress') refuseIfHalted(board.config.control);

    const holder = item.status === 'in_progress' ? item.assignee : null;
    const { takenFrom, warnings } = checkHolder(item, holder, actor, given.takeOver);
    const details: HistoryDetails = [];
    if (given.closedBy) details.push(['closedBy', { iri: given.closedBy }]);
    if (takenFrom) details.push(['takenOverFrom', takenFrom]);

    const move = await planTransition(context, {
      item,
      to,
      assignee: assigned ?? (takenFrom && actor.name),
      resolution: given.resolution,
      supersededBy: given.supersededBy,
      forced: given.force,
      skip: { gates: given.skipGates, legality: takenFrom !== undefined && to === item.status },
      selfReviewed: given.selfReviewed,
      details,
    });
    const suffixes = [
      given.force && ' (forced)',
      assigned && ` (assigned to ${assigned})`,
      takenFrom && ` (taken over from ${takenFrom})`,
    ];
    return {
      ...move,
      message: `Move ${item.id} to ${to}${suffixes.filter(Boolean).join('')}`,
      summary: `Moved ${item.id} to ${to}`,
      itemId: item.id,
      warnings: [...warnings, ...move.warnings],
    };
  },
});
