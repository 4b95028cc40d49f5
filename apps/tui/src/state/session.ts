import type { BoardStatus, Item, KanbanService, Outcome, WriteOptions, WriteResult } from '@yurtle-kanban/core';
import { Cards } from './cards.ts';
import type { Dialog } from './dialog.ts';
import { Notices, reasonOf } from './notices.ts';

export interface SessionOptions {
  boardName: string | undefined;
  recording: Pick<WriteOptions, 'commit' | 'push'>;
  /** Opens an item's file in the user's editor, and hands the result to `save`. */
  edit(
    file: { id: string; path: string; text: string },
    save: (edit: { text: string; base: string }) => Promise<void>,
  ): Promise<void>;
}

interface Surroundings {
  terminal: { take(): void; release(): void; redraw(): void };
  /** Asks for a new frame. */
  changed(): void;
  quit(): void;
  crash(error: unknown): void;
}

export type Detail = Outcome<'show'>['answer'];

/** All that the screen shows, and the way to the board. */
export class Session {
  readonly service: KanbanService;
  readonly options: SessionOptions;
  readonly around: Surroundings;
  readonly cards: Cards;
  readonly notices: Notices;
  layout: 'columns' | 'list' = 'columns';
  focus: 'cards' | 'detail' | 'help' = 'cards';
  dialog: Dialog | undefined;
  status: BoardStatus | undefined;
  /** What is under way, such as `Saving`. */
  busy: string | undefined;
  /** The first line that each pane shows. Drawing keeps these in range. */
  readonly scroll: Map<string, number> = new Map();
  /** How far a page key goes. */
  pageSize = 1;
  #detail: Detail | undefined;
  #detailAskedFor: Item | undefined;
  #working: Promise<unknown> = Promise.resolve();

  constructor(service: KanbanService, options: SessionOptions, around: Surroundings) {
    this.service = service;
    this.options = options;
    this.around = around;
    this.cards = new Cards(service, options.boardName);
    this.notices = new Notices(around.changed);
  }

  /** The selected item in full. It is read when it is first wanted, and a new frame follows. */
  wantDetail(): Detail | undefined {
    const { selected } = this.cards;
    if (selected && selected !== this.#detailAskedFor) void this.readDetail().catch(this.around.crash);
    return this.#detail?.id === selected?.id ? this.#detail : undefined;
  }

  async readDetail(): Promise<Detail | undefined> {
    const item = this.cards.selected;
    this.#detailAskedFor = item;
    const detail = item && (await this.attempt(() => this.service.run('show', { id: item.id })))?.answer;
    if (item !== this.#detailAskedFor) return detail;
    if (detail?.id !== this.#detail?.id) this.scroll.delete('detail');
    this.#detail = detail;
    this.around.changed();
    return detail;
  }

  /** Puts the cursor on an item, and drops a filter that would hide it. */
  async show(item: Item): Promise<void> {
    const boardName = this.cards.board.config.multiBoard ? item.board : undefined;
    await this.cards.read({ select: item, boardName });
    if (this.cards.selected?.id !== item.id) await this.cards.read({ select: item, filter: '' });
  }

  async refresh(): Promise<void> {
    this.notices.fault = await this.cards.read().then(() => undefined, reasonOf);
    if (!this.notices.fault) this.#detailAskedFor = undefined;
    this.around.changed();
    await this.readStatus();
  }

  async readStatus(): Promise<void> {
    if (this.notices.fault) return;
    this.status = (await this.attempt(() => this.service.run('status', {})))?.answer;
    this.around.changed();
  }

  /** Shows a refusal instead of throwing it. */
  async attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      this.notices.fail(error);
      return undefined;
    }
  }

  /** Runs what may take a while, one thing at a time. Resolves to whether it succeeded. */
  work(label: string, job: () => Promise<unknown>): Promise<boolean> {
    const working = this.#working.then(async () => {
      this.busy = label;
      this.around.changed();
      // The label has to be on the screen before the job blocks the process.
      await new Promise(setImmediate);
      const hasSucceeded = await this.attempt(() => job().then(() => true));
      await this.refresh();
      this.busy = undefined;
      this.around.changed();
      return hasSucceeded === true;
    });
    this.#working = working.catch(this.around.crash);
    return working;
  }

  /** Says what a write did, and how far it went. */
  report({ message, recorded, remote, note, nowPickable = [] }: WriteResult<unknown>): void {
    const freed = nowPickable.length > 0 && `Now pickable: ${nowPickable.map(({ id }) => id).join(', ')}`;
    const place = recorded === 'pushed' ? `Pushed to ${remote}` : recorded === 'pending' && 'It waits to be sent';
    this.notices.say([message, place, freed].filter(Boolean).join(' · '));
    if (note) this.notices.warn(note);
  }

  get settled(): Promise<unknown> {
    return this.#working;
  }

  /** Lets the work in hand end, and passes on what it has to say. */
  async finish(tell: (message: string) => void): Promise<void> {
    if (!this.busy) return;
    this.notices.clear();
    tell(`${this.busy}…`);
    await this.#working;
    for (const line of this.notices.all.flatMap(({ text }) => text.split('\n'))) tell(line);
  }
}
