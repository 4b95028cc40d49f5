import type { Board, BoardView, ColumnView, Item, KanbanService } from '@yurtle-kanban/core';
import { filterOf } from './filter-text.ts';

/** More than a screen holds. A large board builds the rest only when they are needed. */
const FIRST_CARDS = 100;
const ALL_CARDS = 2 ** 31 - 1;

interface Question {
  boardName?: string | undefined;
  filter?: string;
  wantsAll?: boolean;
  /** The item to put the cursor on. By default it stays on its own. */
  select?: Pick<Item, 'id' | 'path'> | undefined;
}

/** The columns as they were last read, and the cursor in them. */
export class Cards {
  board!: Board;
  view!: BoardView;
  /** The filter as it was typed. */
  filter = '';
  columnIndex = 0;
  readonly #service: KanbanService;
  #boardName: string | undefined;
  #hasAll = false;
  /** Each column remembers its cursor. */
  #rows = new Map<string, number>();
  #reading: Promise<unknown> = Promise.resolve();

  constructor(service: KanbanService, boardName: string | undefined) {
    this.#service = service;
    this.#boardName = boardName;
  }

  get column(): ColumnView | undefined {
    return this.view?.columns[this.columnIndex];
  }

  get row(): number {
    return this.column ? this.rowIn(this.column) : 0;
  }

  get selected(): Item | undefined {
    return this.column?.items[this.row];
  }

  rowIn({ id, items }: ColumnView): number {
    return Math.max(0, Math.min(this.#rows.get(id) ?? 0, items.length - 1));
  }

  /** One read at a time, so that an old answer cannot replace a newer one. A read that fails changes nothing. */
  read(question: Question = {}): Promise<void> {
    const reading = this.#reading.then(() => this.#read(question));
    this.#reading = reading.catch(() => {});
    return reading;
  }

  async goTo(columnIndex: number, row?: number): Promise<void> {
    const column = this.view.columns[columnIndex];
    if (!column) return;
    const wanted = Math.max(0, Math.min(row ?? this.rowIn(column), column.count - 1));
    if (column.items.length < column.count && wanted >= FIRST_CARDS / 2) await this.read({ wantsAll: true });
    this.#place(columnIndex, wanted);
  }

  async #read(question: Question): Promise<void> {
    const { boardName = this.#boardName, filter = this.filter, wantsAll = this.#hasAll } = question;
    const cards = wantsAll ? ALL_CARDS : FIRST_CARDS;
    const { answer, board } = await this.#service.run('board', { ...filterOf(filter), board: boardName, cards });
    const view = answer[0] as BoardView;
    const isNewQuestion = !this.view || filter !== this.filter || boardName !== this.#boardName;
    const followed = question.select ?? (isNewQuestion && filter !== '' ? undefined : this.selected);
    const place = followed && (placeOf(view, followed, 'path') ?? placeOf(view, followed, 'id'));
    const isCut = view.columns.some(({ items, count }) => items.length < count);
    if (followed && isCut && !wantsAll && (!place || place.row >= FIRST_CARDS / 2))
      return this.#read({ ...question, wantsAll: true });

    Object.assign(this, { board, view, filter });
    [this.#boardName, this.#hasAll] = [boardName, wantsAll];
    if (isNewQuestion) this.#rows.clear();
    this.columnIndex = Math.min(this.columnIndex, view.columns.length - 1);
    if (place) this.#place(place.columnIndex, place.row);
    else if (isNewQuestion) this.columnIndex = Math.max(0, firstWithCards(view));
  }

  #place(columnIndex: number, row: number): void {
    this.columnIndex = columnIndex;
    if (this.column) this.#rows.set(this.column.id, row);
  }
}

function firstWithCards({ columns }: BoardView): number {
  return columns.findIndex(({ count }) => count > 0);
}

function placeOf(
  { columns }: BoardView,
  item: Pick<Item, 'id' | 'path'>,
  key: 'id' | 'path',
): { columnIndex: number; row: number } | undefined {
  return columns
    .map(({ items }, columnIndex) => ({ columnIndex, row: items.findIndex((each) => each[key] === item[key]) }))
    .find(({ row }) => row >= 0);
}
