import type { Board } from '../board.ts';
import { FILTERS, ID, type InputOf, optional, type Param, type Params } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { splitList } from '../items/fields.ts';
import { idKey } from '../items/ids.ts';
import type { Change, Context } from '../operations/operation.ts';
import { defineWrite, type Write } from '../operations/write.ts';
import { filterHandles } from '../views/filter.ts';
import { counted } from '../wording.ts';
import { refuseAll } from './refuse-all.ts';

type WithId = Params & { id: Param<string, true> };
type Choice = { id?: string | undefined; where?: string | readonly string[] | undefined };

/** What a write to several items did. Its `item` is the first that changed. One to a single item has none. */
export type Several = { ids: string[]; messages: string[] } | undefined;

const SEVERAL_IDS = 'Such as FEAT-012, or several with commas';

const CHOICE = {
  id: optional(ID, SEVERAL_IDS, { argument: true, conflicts: ['where'] }),
  where: {
    ...FILTERS.where,
    description: "Instead of IDs: every item where this holds, such as 'tags=ui'; repeatable",
  },
};

/** The same write, whose `id` may name several items. */
export function forSeveral<All extends WithId>(write: Write<All, unknown>): Write<All, Several> {
  return widened(write, { ...write.params, id: { ...write.params.id, description: SEVERAL_IDS } });
}

/** As `forSeveral`, and `where` may choose the items instead. */
export function forMatching<All extends WithId>(
  write: Write<All, unknown>,
): Write<Omit<All, 'id'> & typeof CHOICE, Several> {
  const params = { ...write.params, ...CHOICE } as Omit<All, 'id'> & typeof CHOICE;
  return { ...widened(write, params), dryRun: 'Say what would change, and write nothing' };
}

function widened<All extends WithId, Wide extends Params>(
  write: Write<All, unknown>,
  params: Wide,
): Write<Wide, Several> {
  const { input: _input, effect: _effect, ...described } = write;
  return defineWrite<Wide, Several>({
    ...described,
    params,
    output: { ...write.output, 'ids?': 'array', 'messages?': 'array' },
    json: (written) => ({
      ...(written.data?.ids ? written.data : write.json?.(written)),
      ...(written.dryRun && { message: `Dry run: ${written.message}` }),
    }),
    async plan(context, given) {
      const { id, where, ...rest } = given as Choice;
      const planOne = (each: Context, one: string) => write.plan(each, { ...rest, id: one } as unknown as InputOf<All>);
      const ids = chosenIds(context, { id, where });
      if (!ids) return (await planOne(context, id as string)) as Change<Several>;
      if ('expectedHash' in rest && rest.expectedHash !== undefined)
        throw new KanbanError('invalid_input', 'An expected hash is that of one item, so it cannot go with several');
      const change = await planEach(context, ids, planOne);
      // The last comma makes a list of one ID too.
      return id === undefined ? { ...change, pinnedInput: { ...rest, id: `${ids.join(',')},` } } : change;
    },
  });
}

/** Undefined for a single ID. */
function chosenIds({ board, now }: Context, { id, where }: Choice): string[] | undefined {
  if (id !== undefined) return id.includes(',') && !board.find(id) ? distinct(board, splitList(id)) : undefined;
  if ([where ?? []].flat().length === 0)
    throw new KanbanError('invalid_input', 'The id is missing', {
      hint: 'Name the items, or choose them with `where`.',
    });
  return filterHandles(board, { where, now }).map((handle) => handle.id);
}

function distinct(board: Board, ids: readonly string[]): string[] {
  if (ids.length === 0) throw new KanbanError('invalid_input', 'The id must not be blank');
  return [...new Map(ids.map((id) => [idKey(id), board.find(id)?.id ?? id])).values()];
}

async function planEach(
  context: Context,
  ids: string[],
  planOne: (context: Context, id: string) => Change<unknown> | Promise<Change<unknown>>,
): Promise<Change<Several>> {
  const batch = new (await import('./batch.ts')).Batch(context);
  const changes: Change<unknown>[] = [];
  for (const id of ids) {
    const change = await batch.step((each) => planOne(each, id)).catch(refuseAll(id, { id }));
    changes.push(change);
  }
  const made = changes.filter(({ files }) => files.length > 0);
  const others = made.length > 1 ? ` (and ${made.length - 1} more)` : '';
  return {
    ...batch.change(),
    itemId: (made[0] ?? changes[0])?.itemId,
    message: `${made[0]?.message ?? ''}${others}`,
    summary: ids.length === 0 ? 'No item matches' : `Changed ${made.length} of ${counted(ids.length, 'item')}`,
    data: { ids, messages: changes.map(({ summary }) => summary) },
  };
}
