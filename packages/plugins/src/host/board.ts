import {
  type Board,
  filterItems,
  type Item,
  type ItemJson,
  isObject,
  itemJson,
  itemsWithDetails,
} from '@yurtle-kanban/board';
import type { BoardService, Service } from '../api/services.ts';
import { change, reading, writing } from './changes.ts';
import type { Core } from './core.ts';
import { planComments, planFinish } from './mirror.ts';
import { currentScope, writingScope } from './scope.ts';

/** The entries that belong to another service than the board. */
const ENTRIES_OF: [Service, RegExp][] = [
  ['graph', /^(?:query|graph)(?:\.|$)/],
  ['search', /^(?:search|similar|duplicates)$/],
];

interface Guards {
  requireService(service: Service): void;
  /** Gives back what holds none of the plugin's secrets. */
  checked<Value>(value: Value): Value;
}

export function boardService(core: Core, { requireService, checked }: Guards): BoardService {
  return {
    items: (filter = {}) =>
      reading(core, (board) => asJson(board, filterItems(board, { now: core.store.now(), ...filter }))),
    item: (id) => reading(core, (board) => asJson(board, [board.find(id) ?? []].flat())[0]),
    async run<Answer>(given: string, input: object = {}) {
      const name = given.replaceAll(' ', '.');
      for (const [service, names] of ENTRIES_OF) if (names.test(name)) requireService(service);
      return runEntry<Answer>(core, name, checked(input));
    },
    finish: (id, ending = {}) => writing(core, (context) => planFinish(context, id, checked(ending))),
    changeComments: (id, changes) => writing(core, (context) => planComments(context, id, checked(changes))),
    change: async (message, work, options) => change(core, checked(message), work, options),
  };
}

export async function runEntry<Answer>(core: Core, name: string, input: object): Promise<Answer> {
  const { draft, board, options } = currentScope();
  const entry = await core.entry(name, (draft?.board ?? board)?.config);
  if (entry.onlyReads) {
    const answer = draft?.read((staged) => entry.run(input, options, staged)) ?? entry.run(input, options, board);
    return answer as Promise<Answer>;
  }
  writingScope();
  if (!draft) {
    const json = (await entry.run(input, options, undefined)) as { item?: ItemJson | null };
    return { id: json.item?.id ?? null, ...json } as Answer;
  }
  const { summary, itemId = null, data } = await draft.step((context) => entry.plan(context, input, options));
  return { ...(isObject(data) && data), success: true, message: summary, id: itemId } as Answer;
}

/** Copies, so that a plugin cannot change the board's own lists. */
export function asJson(board: Board, items: readonly Item[]): ItemJson[] {
  return structuredClone(itemsWithDetails(board, items).map(itemJson));
}
