import { Board, type Config, KanbanError } from '@yurtle-kanban/board';
import { type Change, type Context, nextId, type Operation } from '@yurtle-kanban/board/operations';
import { keptWithin, requireKnownLinks, requireWithin } from './change.ts';
import { withoutDetails } from './errors.ts';
import type { Sight } from './sight.ts';

/** The inputs that choose what a write is about. */
interface Choices {
  id?: string;
  next?: boolean;
  where?: unknown;
  expectedHash?: string;
}

interface Rehearsal<Data> {
  change: Change<Data>;
  /** Why a gate refused it, judging by the key's part alone. */
  doubt?: KanbanError;
}

const MOST_CLAIMS_TRIED = 50;

/**
 * A limited key's write is planned twice. On the key's part of the board, that chooses the items and words the answer
 * or the refusal. On the true board, it is judged and gives the files.
 */
export function limitedOperation<Input, Data>(sight: Sight, operation: Operation<Input, Data>): Operation<Input, Data> {
  return {
    ...operation,
    // The outbox would run it again without the key.
    neverWaits: true,
    async plan(context, input) {
      if ((input as Choices).next) return claimNext(sight, operation, context, input);
      return judge(
        sight,
        operation,
        context,
        input,
        await rehearse(operation, context, sight.of(context.board), input),
      );
    },
  };
}

/** What looks pickable to the key may wait on what it does not see, so each candidate is judged in turn. */
async function claimNext<Input, Data>(
  sight: Sight,
  operation: Operation<Input, Data>,
  context: Context,
  input: Input,
): Promise<Change<Data>> {
  let candidates = withoutGates(sight.of(context.board));
  let full: KanbanError | undefined;
  for (let tries = 1; ; tries++) {
    const rehearsal = await rehearse(operation, context, candidates, input).catch((error) =>
      Promise.reject(full ?? error),
    );
    try {
      return await judge(sight, operation, context, input, rehearsal);
    } catch (error) {
      const isPassedOver = error instanceof KanbanError && ['refused', 'wip_limit'].includes(error.code);
      if (!isPassedOver || tries === MOST_CLAIMS_TRIED) throw error;
      if (error.code === 'wip_limit') full = error;
      const tried = candidates.find(rehearsal.change.itemId ?? '')?.path;
      const files = candidates.source.files.filter(({ path }) => path !== tried);
      candidates = new Board({ ...candidates.source, files });
    }
  }
}

async function judge<Input, Data>(
  sight: Sight,
  operation: Operation<Input, Data>,
  context: Context,
  input: Input,
  { change: told, doubt }: Rehearsal<Data>,
): Promise<Change<Data>> {
  if (told.files.length === 0 && !doubt) return told;
  const seen = sight.of(context.board);
  requireWithin(sight, seen, told);
  requireKnownLinks(sight, context.board, told);
  try {
    const board = withDefaultBoard(context.board, sight.limit.board);
    const change = await operation.plan(
      changed(context, { board }),
      pinned(input as Choices, told, seen, board) as Input,
    );
    const { summary, warnings = [], data } = told;
    const files = keptWithin(sight, context.board, change, told);
    // Research numbers its items by what the board holds.
    const renamed = told.itemId && change.itemId ? summary.replace(told.itemId, change.itemId) : summary;
    return { ...change, files, summary: renamed, warnings, data: data as Data };
  } catch (error) {
    throw doubt ?? withoutDetails(error);
  }
}

async function rehearse<Input, Data>(
  operation: Operation<Input, Data>,
  context: Context,
  seen: Board,
  input: Input,
): Promise<Rehearsal<Data>> {
  const ids = { nextId: (prefix: string) => nextId(context, prefix), record() {} };
  const planOn = async (board: Board): Promise<Change<Data>> =>
    operation.plan(changed(context, { board, ids, takenElsewhere: { reserved: [], files: [] } }), input);
  try {
    return { change: await planOn(seen) };
  } catch (doubt) {
    if (!(doubt instanceof KanbanError) || doubt.code !== 'refused') throw doubt;
    // What a gate asks for may be out of the key's sight.
    return { doubt, change: await planOn(withoutGates(seen)).catch(() => Promise.reject(doubt)) };
  }
}

/** An input that means on the true board what this one meant on the key's part. */
function pinned(input: Choices, told: Change<unknown>, seen: Board, whole: Board): object {
  if (input.next) return { ...input, next: undefined, id: told.itemId };
  if (input.where !== undefined && told.pinnedInput) return told.pinnedInput;
  if ('ifNew' in input || 'threshold' in input) return { ...input, ifNew: undefined, threshold: undefined };
  const item = input.id === undefined ? undefined : seen.find(input.id);
  // A file without its hidden links has another hash.
  const isCurrent = item && item.hash === input.expectedHash;
  return isCurrent ? { ...input, expectedHash: whole.find(item.id)?.hash } : input;
}

/** Spreading would work out `takenElsewhere`, which is costly and seldom needed. */
function changed(context: Context, changes: Partial<Context>): Context {
  const descriptors = { ...Object.getOwnPropertyDescriptors(context), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({}, descriptors) as Context;
}

function withDefaultBoard(board: Board, name: string | null): Board {
  const { config } = board;
  if (name === null || !config.multiBoard || config.defaultBoard === name) return board;
  return new Board({ ...board.source, config: { ...config, defaultBoard: name } });
}

function withoutGates({ source, config }: Board): Board {
  const boards = config.boards.map((board) => ({ ...board, gates: [] })) as unknown as Config['boards'];
  const workflows = config.workflows.map((workflow) => ({ ...workflow, rules: [] }));
  return new Board({ ...source, config: { ...config, boards, workflows } });
}
