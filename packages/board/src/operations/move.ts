import {
  FLAG,
  ID,
  type InputOf,
  ITEM,
  LINK,
  NAME,
  NOT_FOR_AGENTS,
  once,
  optional,
  required,
  resolutionChoices,
  shownAs,
  statusChoices,
  TEXT,
  takeOverParam,
} from '../catalogue/index.ts';
import { columnKey, requireColumn } from '../columns/find.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import { isGivenUp } from '../rules/resolutions.ts';
import { checkHolder } from '../team/holders.ts';
import type { Change, Context } from './operation.ts';
import { hasProgress, PROGRESS, withProgress } from './progress.ts';
import { type HistoryDetails, planTransition } from './transition.ts';
import { defineWrite } from './write.ts';

const params = {
  id: ITEM,
  status: required(TEXT, "backlog, ready, in_progress, review, done, blocked, or one of the board's columns", {
    argument: true,
    schemaFor: statusChoices,
  }),
  assignee: optional(NAME, 'Assign it too', { flag: '-a, --assign <name>' }),
  force: optional(FLAG, 'Pass over transitions, WIP limits and gates', {
    flag: '-f, --force',
    withheld: NOT_FOR_AGENTS,
  }),
  skipGates: optional(FLAG, 'Pass over gates', { withheld: NOT_FOR_AGENTS }),
  selfReviewed: optional(FLAG, 'Satisfy gates that ask for a self-review'),
  takeOver: takeOverParam("Move someone else's work in progress, and become its assignee"),
  closedBy: optional(LINK, 'Record what closed it, such as a pull request'),
  resolution: optional(shownAs('resolution', TEXT), 'completed, superseded, duplicate or wont_do', {
    schemaFor: resolutionChoices,
  }),
  supersededBy: optional(once(ID), 'The item that replaces it, for superseded or duplicate'),
  ...PROGRESS,
};

export type MoveInput = InputOf<typeof params>;

export const moveItem = defineWrite({
  description: "Change an item's status or column",
  examples: [
    'move FEAT-001 in_progress --assign sam',
    'move FEAT-001 review --check 1,2 --comment "Tested on a phone"',
    'move BUG-003 done --resolution duplicate --superseded-by BUG-001',
  ],
  params,
  route: 'POST /api/items/:id/move',
  countsAsShown: ({ check }: MoveInput) => check !== undefined,
  plan: (context, given) =>
    hasProgress(given) ? withProgress(context, given, (ticked) => planMove(ticked, given)) : planMove(context, given),
});

async function planMove(context: Context, given: MoveInput): Promise<Change> {
  const { board, actor } = context;
  const item = board.requireWritable(given.id);
  const column = requireColumn(given.status, board.settingsOf(item));
  const [to, target, isThere] = [column.status, columnKey(column), column.id === item.column];
  const assigned = given.assignee?.trim();
  const repeats = isThere && !given.resolution && !given.takeOver && (!assigned || assigned === item.assignee);
  // Someone else may have pushed the same move first.
  if (repeats && context.pushed)
    return { files: [], message: '', summary: `${item.id} is already in ${target}`, itemId: item.id };
  if (to === 'in_progress' && (isThere || item.status !== to || given.takeOver)) refuseIfHalted(board.config.control);

  const holder = item.status === 'in_progress' ? item.assignee : null;
  const { takenFrom, warnings } = checkHolder(item, holder, actor, given.takeOver);
  const details: HistoryDetails = [];
  if (given.closedBy) details.push(['closedBy', { iri: given.closedBy }]);
  if (takenFrom) details.push(['takenOverFrom', takenFrom]);

  const move = await planTransition(context, {
    item,
    to,
    column: column.id,
    assignee: assigned ?? (takenFrom && actor.name),
    resolution: given.resolution,
    supersededBy: given.supersededBy,
    forced: given.force,
    skip: { gates: given.skipGates, legality: (takenFrom !== undefined && isThere) || isGivenUp(given.resolution) },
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
    message: `Move ${item.id} to ${target}${suffixes.filter(Boolean).join('')}`,
    summary: `Moved ${item.id} to ${target}`,
    itemId: item.id,
    warnings: [...warnings, ...move.warnings],
  };
}
