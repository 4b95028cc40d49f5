// What may go with a move: the criteria that are met, and a word on the work.
import { COUNT, type InputOf, optional, repeated, TEXT, type ValueType } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { readCriteria } from '../items/details.ts';
import { splitList } from '../items/fields.ts';
import { checkCriterion } from './check.ts';
import { addComment } from './comment.ts';
import { CRITERION_WAS, requireCriterion } from './criteria.ts';
import type { Change, Context } from './operation.ts';

const NUMBERS: ValueType<readonly number[]> = {
  ...repeated(COUNT),
  placeholder: 'numbers',
  read: (text, earlier = []) => [...earlier, ...splitList(text).map((word) => COUNT.read(word, undefined))],
};

export const PROGRESS = {
  check: optional(NUMBERS, 'Tick these criteria first, by number'),
  comment: optional(TEXT, 'Add this comment first'),
  was: optional(repeated(TEXT), 'What each of those criteria said', { withheld: CRITERION_WAS.withheld }),
};

type Progress = InputOf<typeof PROGRESS> & { id: string };

export function hasProgress({ check = [], comment }: Progress): boolean {
  return check.length > 0 || comment !== undefined;
}

/** One change of the ticks, the comment and the move. They come first, so that a gate sees them. */
export async function withProgress(
  context: Context,
  given: Progress,
  planMove: (context: Context) => Promise<Change>,
): Promise<Change> {
  const { Batch } = await import('../batch/batch.ts');
  const { id, check = [], was, comment } = given;
  const item = context.board.requireWritable(id);
  const criteria = readCriteria(context.board.readText(item));
  const met = check.map((number, index) => requireCriterion(item, criteria, number, was?.[index]));
  const numbers = [...new Set(met.map(({ number }) => number))];

  const batch = new Batch(context);
  for (const number of numbers) await batch.step((each) => checkCriterion.plan(each, { id, number }));
  if (comment !== undefined) await batch.step((each) => addComment.plan(each, { id, text: comment }));
  const move = await batch.step(planMove).catch(refuseTheRest);
  const extras = [numbers.length > 0 && `checked #${numbers.join(', #')}`, comment !== undefined && 'commented'];
  const also = extras.filter(Boolean).join(' and ');
  return {
    ...move,
    ...batch.change(),
    message: move.message || `Record progress on ${item.id}`,
    summary: `${move.summary}; ${also}`,
    pinnedInput: met.length > 0 ? { ...given, was: met.map(({ text }) => text) } : undefined,
  };
}

function refuseTheRest(cause: unknown): never {
  if (!(cause instanceof KanbanError)) throw cause;
  const hint = `${cause.hint ?? ''} No tick or comment was saved either.`.trim();
  throw new KanbanError(cause.code, cause.message, { hint, details: cause.details, cause });
}
