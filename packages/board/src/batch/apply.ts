import type { Params } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { descriptionIn } from '../operations/description.ts';
import type { Change, Context } from '../operations/operation.ts';
import { type UpdateInput, updateItem } from '../operations/update.ts';
import { counted } from '../wording.ts';
import { Batch } from './batch.ts';
import { asUpdate, type Keyed, keysOn, refuseHiddenKeys, withKey } from './keys.ts';
import { type Done, pinnedPlan } from './pinned-plan.ts';
import { withNamedIds } from './plan-input.ts';
import { type PlanEntry, refuseEntry } from './read-plan.ts';
import type { Several } from './several.ts';

type Input = Record<string, unknown>;

/** An entry whose input has been checked, with its operation. */
export interface Step extends PlanEntry {
  params: Params;
  plan(context: Context, input: Input): Change<unknown> | Promise<Change<unknown>>;
}

export interface Applied {
  /** The ID that each `as` came to. */
  ids: Record<string, string>;
  results: { do: string; id: string | null; changed: boolean; message: string }[];
}

/** All entries of a plan as one change. The first that is refused stops them all. */
export async function applyPlan(context: Context, steps: readonly Step[]): Promise<Change<Applied>> {
  refuseRepeats(steps, 'as');
  refuseRepeats(steps, 'key');
  const hasKeys = steps.some(({ key }) => key !== undefined);
  if (hasKeys) refuseHiddenKeys(context.board);
  const keys = hasKeys ? keysOn(context.board) : new Map<string, Keyed>();
  const batch = new Batch(context);
  const names = new Map<string, string>();
  const results: Applied['results'] = [];
  const messages: string[] = [];
  const done: Done[] = [];
  for (const step of steps) {
    try {
      const input = withNamedIds(batch.board.config, step.params, step.input, names);
      const change = await batch.step((each) => planStep(each, step, input, keys));
      const { itemId, files, summary, message, data } = change;
      done.push({ step, change });
      if (step.as && (!itemId || (data as Several)?.messages))
        throw new KanbanError('invalid_input', '`as` needs an entry that is about one item');
      if (step.as && itemId) names.set(step.as, itemId);
      if (files.length > 0) messages.push(message);
      results.push({ do: step.do, id: itemId ?? null, changed: files.length > 0, message: summary });
    } catch (cause) {
      refuseEntry(step, cause);
    }
  }
  const idle = steps.length - messages.length;
  return {
    ...batch.change(),
    message: messages.length === 1 ? (messages[0] as string) : `Apply ${messages.length} changes`,
    summary: `Applied ${counted(steps.length, 'entry', 'entries')}${idle > 0 ? `, of which ${idle} changed nothing` : ''}`,
    pinnedInput: pinnedPlan(context.board, done),
    data: { ids: Object.fromEntries(names), results },
  };
}

async function planStep(
  context: Context,
  step: Step,
  input: Input,
  keys: Map<string, Keyed>,
): Promise<Change<unknown>> {
  const { board } = context;
  if (step.key === undefined) return step.plan(context, input);
  const known = keys.get(step.key);
  if (!known) return withKey(board, await step.plan(context, input), step.key);
  const { id } = known.item;
  if (known.made !== /(^|\.)create$/.test(step.do))
    throw new KanbanError('refused', `The key ${step.key} is that of another entry, in ${id}`, {
      hint: 'Choose another.',
    });
  const item = board.find(id);
  if (!known.made || !item || !['create', 'epic.create'].includes(step.do))
    return { files: [], message: '', summary: `${id}: saved before${item ? '' : ', and archived'}`, itemId: id };
  return updateItem.plan(context, asUpdate(item, descriptionIn(board.readText(item)), input) as UpdateInput);
}

function refuseRepeats(steps: readonly Step[], label: 'as' | 'key'): void {
  const seen = new Map<string | undefined, number>();
  for (const step of steps.filter((each) => each[label] !== undefined)) {
    const first = seen.get(step[label]);
    if (first)
      refuseEntry(step, new KanbanError('invalid_input', `Entry ${first} has \`${label}: ${step[label]}\` too`));
    seen.set(step[label], step.number);
  }
}
