import {
  type BlockedItem,
  type BlockedOptions,
  type Board,
  type BoardView,
  type BoardViewOptions,
  blockedItems,
  boardView,
  type Config,
  doneHistory,
  type HistoryOptions,
  type Item,
  type ItemDetails,
  type ItemFilter,
  type ItemView,
  itemsWithDetails,
  itemView,
  type Lifecycle,
  type ListOptions,
  lifecycles,
  listItems,
  type Page,
  type RoadmapOptions,
  roadmap,
  type Suggestion,
  suggestNext,
  type Validation,
  validateBoard,
} from '@yurtle-kanban/board';
import type {
  AddBoardInput,
  CommentInput,
  CreateInput,
  InitInput,
  MoveInput,
  RankInput,
  UpdateInput,
} from '@yurtle-kanban/board/operations';
import type { QueryResult } from '@yurtle-kanban/graph/results';
import type { EventListener, EventPattern } from '@yurtle-kanban/store';
import {
  type BoardStore,
  findProject,
  type ItemWriteResult,
  type OpenOptions,
  splitOptions,
  type WriteOptions,
  type WriteResult,
  withKanbanErrors,
} from '@yurtle-kanban/store';
import { AgentsArea } from './agents/area.ts';
import { ExchangeArea } from './exchange/area.ts';
import { GraphArea, type QueryOptions } from './graph/area.ts';
import { openStore } from './open-store.ts';
import { operations } from './operations.ts';
import { ProcessArea } from './process/area.ts';
import { ResearchArea } from './research/area.ts';
import { SearchArea } from './search/area.ts';
import { TeamArea } from './team/area.ts';

/** A project's board. Every call sees the files as they are at that moment, and fails with a `KanbanError`. */
export class KanbanService {
  readonly team: TeamArea;
  readonly process: ProcessArea;
  readonly graph: GraphArea;
  readonly search: SearchArea;
  readonly research: ResearchArea;
  readonly exchange: ExchangeArea;
  readonly agents: AgentsArea;
  readonly #store: BoardStore;

  private constructor(store: BoardStore) {
    this.#store = store;
    this.team = new TeamArea(store);
    this.process = new ProcessArea(store);
    this.graph = new GraphArea(store);
    this.search = new SearchArea(store);
    this.research = new ResearchArea(store);
    this.exchange = new ExchangeArea(store);
    this.agents = new AgentsArea(store);
    store.events.on('*', async (event) => {
      if ((await store.config()).hooks.length > 0) await (await import('./hooks/run.ts')).runHooks(store, event);
    });
  }

  /** Opens the board that holds a folder. */
  static open(folder = '.', options: OpenOptions = {}): Promise<KanbanService> {
    return withKanbanErrors(
      async () => new KanbanService(openStore(findProject(folder, options.env ?? process.env), options)),
    );
  }

  /** Sets up a board in a folder. Where there is one already, it adds only what is missing. */
  static init(folder = '.', input: InitInput = {}, options: OpenOptions = {}): Promise<WriteResult> {
    return withKanbanErrors(async () => {
      const store = openStore(findProject(folder, options.env ?? process.env, 'folder'), options);
      return store.write((await operations()).initBoard, input, { push: false });
    });
  }

  /** The project's absolute folder. */
  get root(): string {
    return this.#store.project.root;
  }

  /** All items and settings at this moment, for questions that no other method answers. */
  load(): Promise<Board> {
    return this.#store.read();
  }

  /** The board that the last call read, which goes with its answer and costs no second look at the files. */
  async lastLoaded(): Promise<Board> {
    return this.#store.lastRead ?? this.load();
  }

  async getConfig(): Promise<Config> {
    return (await this.load()).config;
  }

  /** Highest priority first, then the newest. */
  async getItems(filter: ItemFilter = {}): Promise<Item[]> {
    return (await this.listItems(filter)).items;
  }

  /** `getItems`, a page at a time. */
  async listItems(options: ListOptions = {}): Promise<Page> {
    return listItems(await this.load(), options);
  }

  async getItem(id: string): Promise<ItemView> {
    const board = await this.#store.readHolding(id);
    return itemView(board, board.require(id));
  }

  /** Reads the descriptions, comments and criteria of items that an earlier call gave. */
  async getDetails(items: readonly Item[]): Promise<ItemDetails[]> {
    return withKanbanErrors(async () => itemsWithDetails(await this.lastLoaded(), items));
  }

  /** The columns of the board that `filter.board` names, else of the one that holds the opened folder, else the default. */
  async getBoard(filter: ItemFilter = {}, options: BoardViewOptions = {}): Promise<BoardView> {
    const board = await this.load();
    return boardView(board, { ...filter, board: filter.board ?? this.#store.currentBoardName(board) }, options);
  }

  async getRoadmap(options: RoadmapOptions = {}): Promise<Page> {
    return roadmap(await this.load(), options);
  }

  /** Done items, newest first. */
  async getHistory(options: HistoryOptions = {}): Promise<Page> {
    return doneHistory(await this.load(), options, this.#store.now());
  }

  async getBlocked(options: BlockedOptions = {}): Promise<Page<BlockedItem>> {
    return blockedItems(await this.load(), options);
  }

  async getStates(options: { board?: string | undefined; type?: string | undefined } = {}): Promise<Lifecycle[]> {
    return lifecycles(await this.getConfig(), options);
  }

  /** What the agent should work on: its own work in progress, else the first item that it can pick. */
  async suggestNext(agent?: string): Promise<Suggestion | undefined> {
    const [{ name }, board] = await Promise.all([this.#store.actor(agent), this.#store.readForPicking()]);
    return suggestNext(board, name, this.#store.now());
  }

  /** Answers a SPARQL query over the board's graph. `graph` and `search` hold the other ways to ask. */
  query(sparql: string, options?: QueryOptions): Promise<QueryResult> {
    return this.graph.query(sparql, options);
  }

  async validate(): Promise<Validation> {
    return validateBoard(await this.load());
  }

  /** Mends what `validate` found and can mend. `data` says what was done. */
  async fix(options?: WriteOptions): Promise<WriteResult<string[]>> {
    return this.#store.write((await operations()).fixFiles, {}, { push: false, ...options });
  }

  async createItem(input: CreateInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).createItem, input, options);
  }

  async moveItem(
    id: string,
    status: string,
    options: Omit<MoveInput, 'id' | 'status'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#store.writeItem((await operations()).moveItem, { ...input, id, status }, writeOptions);
  }

  async updateItem(id: string, changes: Omit<UpdateInput, 'id'>, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).updateItem, { ...changes, id }, options);
  }

  async addComment(
    id: string,
    text: string,
    options: Pick<CommentInput, 'author'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#store.writeItem((await operations()).addComment, { ...input, id, text }, writeOptions);
  }

  async rankItem(
    id: string,
    rank: number,
    options: Pick<RankInput, 'summary'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#store.writeItem((await operations()).rankItem, { ...input, id, rank }, writeOptions);
  }

  async addBoard(input: AddBoardInput, options?: WriteOptions): Promise<WriteResult> {
    return this.#store.write((await operations()).addBoard, input, { push: false, ...options });
  }

  /** Subscribes to the changes that this service makes. Returns the function that ends the subscription. */
  on(pattern: EventPattern, listener: EventListener): () => void {
    return this.#store.events.on(pattern, listener);
  }
}
