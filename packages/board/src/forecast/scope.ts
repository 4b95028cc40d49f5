import type { Board } from '../board.ts';
import { boardNamed } from '../config/boards.ts';
import type { BoardConfig } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { groupBy } from '../group-by.ts';
import { fieldText } from '../items/fields.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { findTarget } from '../rules/dependencies.ts';
import { childrenOf, isOpen } from '../structure/family.ts';
import { didYouMean } from '../suggest.ts';

export interface ForecastOptions {
  /** An item with all its parts. */
  id?: string | undefined;
  /** The items of a milestone, by its name or ID. */
  milestone?: string | undefined;
  board?: string | undefined;
}

export interface Scope {
  /** Null for a whole board. */
  name: string | null;
  /** The item that was asked about. */
  item: Item | undefined;
  /** Where the pace is taken from. */
  settings: BoardConfig;
  /** All that is open in it, whether it is work itself or only holds work. */
  open: Item[];
}

/** How items make up larger things: as children, or as the items of a milestone. */
export class Parts {
  readonly #board: Board;
  readonly #byMilestone: Map<string, Item[]>;

  constructor(board: Board) {
    this.#board = board;
    const planned = board.items.concat(board.archived).filter(milestoneOf);
    this.#byMilestone = groupBy(planned, (item) => idKey(milestoneOf(item)));
  }

  /** The items, and their parts to any depth. */
  within(items: readonly Item[]): Item[] {
    const reached = new Set(items);
    for (const item of reached) {
      for (const part of [...childrenOf(this.#board, item), ...this.#ofMilestone(item.id)]) reached.add(part);
    }
    return [...reached];
  }

  /** What only holds work is not counted, or that work would count twice. */
  isWork(item: Item): boolean {
    return childrenOf(this.#board, item).length === 0 && this.#ofMilestone(item.id).length === 0;
  }

  /** Each with the items that name it. One that is only a name has no `item`. */
  milestones(): { name: string; item: Item | undefined; items: Item[] }[] {
    return [...this.#byMilestone.values()].map((items) => {
      const name = milestoneOf(items[0] as Item);
      return { name, item: findTarget(this.#board, name), items };
    });
  }

  scope({ id, milestone, board: name }: ForecastOptions): Scope {
    const board = this.#board;
    const item = id === undefined ? (milestone === undefined ? undefined : board.find(milestone)) : board.require(id);
    const tops = item ? [item] : milestone === undefined ? undefined : this.#requireMilestone(milestone);
    const settings = boardNamed(board.config, name ?? tops?.[0]?.board);
    const open = (tops ? this.within(tops) : board.itemsOn(settings)).filter((each) => isOpen(board, each));
    return { name: item?.id ?? milestone ?? null, item, settings, open };
  }

  #ofMilestone(name: string): Item[] {
    return this.#byMilestone.get(idKey(name.trim())) ?? [];
  }

  #requireMilestone(name: string): Item[] {
    const items = this.#ofMilestone(name);
    if (items.length > 0) return items;
    const names = [...this.#byMilestone.values()].map(([first]) => milestoneOf(first as Item));
    throw new KanbanError('not_found', `No item has the milestone ${name}`, {
      hint: didYouMean(name, names) ?? 'Give an item one with: yurtle-kanban update ID --milestone NAME',
    });
  }
}

function milestoneOf({ metadata }: Item): string {
  return fieldText(metadata.milestone)?.trim() ?? '';
}
