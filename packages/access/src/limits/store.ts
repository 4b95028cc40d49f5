import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { Board, findTarget, itemView } from '@yurtle-kanban/board';
import { type Change, type Operation, withChanges } from '@yurtle-kanban/board/operations';
import type { BoardStore, WriteOptions, WriteResult } from '@yurtle-kanban/store';
import { DerivedCache } from '@yurtle-kanban/store/cache';
import { Denied } from '../denied.ts';
import { isLimited, type Limit } from '../key.ts';
import { withoutReason } from './config.ts';
import { withoutDetails } from './errors.ts';
import { Sight } from './sight.ts';
import { pastTheShield } from './warnings.ts';
import { limitedOperation } from './write.ts';

/** What a limited key shares with the true store. Whatever is neither here nor replaced is closed to it. */
const HARMLESS = new Set<string | symbol>(['options', 'env', 'now', 'actor', 'currentBoardName', 'then']);

const STORES = new WeakMap<BoardStore, Map<string, BoardStore>>();

/** The store as a key has it. Keys with the same limit share one, and with it their graph and their search index. */
export function storeWithin(store: BoardStore, { board, prefix }: Limit): BoardStore {
  const stores = STORES.get(store) ?? new Map<string, BoardStore>();
  STORES.set(store, stores);
  const [limit, name] = [{ board, prefix }, JSON.stringify([board, prefix])];
  if (!stores.has(name)) stores.set(name, isLimited(limit) ? limitedStore(store, limit, name) : wholeStore(store));
  return stores.get(name) as BoardStore;
}

/** All items, but none of the checkout's other files, which `graph.include` would put into the graph. */
function wholeStore(store: BoardStore): BoardStore {
  const boards = new WeakMap<Board, Board>();
  const see = (board: Board): Board => {
    if (board.config.graph.include.length === 0) return board;
    const config = { ...board.config, graph: { include: [] } };
    if (!boards.has(board)) boards.set(board, new Board({ ...board.source, config }));
    return boards.get(board) as Board;
  };
  return overriding(
    store,
    () => true,
    reads(store, async (board) => see(await board)),
  );
}

function limitedStore(store: BoardStore, limit: Limit, name: string): BoardStore {
  const sight = new Sight(limit);
  const quietly = <Result>(work: Promise<Result>): Promise<Result> =>
    work.catch((error) => Promise.reject(withoutDetails(error)));
  const see = async (board: Promise<Board>): Promise<Board> => sight.of(await quietly(board));
  const warn = (message: string): void => pastTheShield(() => store.warn(message));
  const cacheFolder = join(
    store.project.cacheFolder,
    `key-${createHash('sha256').update(name).digest('hex').slice(0, 16)}`,
  );
  return overriding(store, (member) => HARMLESS.has(member), {
    ...reads(store, see),
    // Without a repository nothing asks git, whose commits and branches tell of every item.
    project: { ...store.project, repository: undefined, cacheFolder },
    derived: new DerivedCache(cacheFolder),
    lastRead: undefined,
    warn,
    config: async () => sight.configOf(await quietly(store.config())),
    files: async () => (await see(store.peek())).snapshot,
    control: async () => withoutReason(await quietly(store.control())),
    whereIs: async (path) => path,
    tellNewIds: async () => {},
    sharedVersion: async () => undefined,
    writeWithBoard: (operation, input, options) => writeWithin(store, sight, warn, operation, input, options),
  });
}

function reads(store: BoardStore, see: (board: Promise<Board>) => Promise<Board>): Partial<BoardStore> {
  return {
    read: () => see(store.read()),
    readLocal: () => see(store.readLocal()),
    readHolding: (id) => see(store.readHolding(id)),
    readForPicking: () => see(store.readForPicking()),
    peek: (options) => see(store.peek(options)),
  };
}

async function writeWithin<Input, Data>(
  store: BoardStore,
  sight: Sight,
  warn: (message: string) => void,
  operation: Operation<Input, Data>,
  input: Input,
  options: WriteOptions,
): Promise<{ result: WriteResult<Data>; board: Board }> {
  const limited = limitedOperation(sight, operation);
  let planned: Change<Data> | undefined;
  let refusal: unknown;
  const plan: typeof limited.plan = async (...given) => {
    try {
      planned = await limited.plan(...given);
      return { ...planned, warnings: [] };
    } catch (error) {
      refusal = error;
      throw error;
    }
  };
  const { result, board } = await store
    .writeWithBoard({ ...limited, plan }, input, options)
    .catch((error) => Promise.reject(refusal ?? withoutDetails(error)));
  for (const warning of planned?.warnings ?? []) warn(warning);
  const after = sight.of(withChanges(board, planned?.files ?? []));
  const item = result.item && findTarget(after, result.item.id);
  const nowPickable = result.nowPickable?.flatMap(({ id }) => after.find(id) ?? []) ?? [];
  const { message, files, recorded, commit, remote, data } = result;
  const told = {
    message,
    files,
    recorded,
    commit,
    remote,
    data,
    note: null,
    item: item ? itemView(after, item) : null,
  };
  return { result: nowPickable.length > 0 ? { ...told, nowPickable } : told, board: sight.of(board) };
}

function overriding(
  store: BoardStore,
  isShared: (member: string | symbol) => boolean,
  replaced: Partial<BoardStore>,
): BoardStore {
  return new Proxy(store, {
    get(_, member) {
      if (Object.hasOwn(replaced, member)) return Reflect.get(replaced, member);
      if (!isShared(member)) throw new Denied('That needs a key for the whole project');
      const value = Reflect.get(store, member);
      return typeof value === 'function' ? value.bind(store) : value;
    },
  });
}
