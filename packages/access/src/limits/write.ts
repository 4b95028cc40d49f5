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
      let seen = sight.of(context.board);
      for (let tries = 1; ; tries++) {
        const { change: told, doubt } = await rehearse(operation, context, seen, input);
        if (told.files.length === 0 && !doubt) return told;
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
          const renamed = told.itemId && change.itemId ? summary.replace(told.itemId, change.itemId) : summary;
          return { ...change, files, summary: renamed, warnings, data: data as Data };
        } catch (error) {
          const isPassedOver = (input as Choices).next && error instanceof KanbanError && error.code === 'refused';
          if (!isPassedOver || tries === MOST_CLAIMS_TRIED) throw doubt ?? withoutDetails(error);
          const path = seen.find(told.itemId ?? '')?.path;
          seen = new Board({ ...seen.source, files: seen.source.files.filter((file) => file.path !== path) });
        }
      }
    },
  };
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
    const ungated = new Board({ ...seen.source, config: withoutGates(seen.config) });
    return { doubt, change: await planOn(ungated).catch(() => Promise.reject(doubt)) };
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

function withoutGates(config: Config): Config {
  const boards = config.boards.map((board) => ({ ...board, gates: [] })) as unknown as Config['boards'];
  return { ...config, boards, workflows: config.workflows.map((workflow) => ({ ...workflow, rules: [] })) };
}
