import {
  type BlockedItem,
  type BlockedOptions,
  type Board,
  type BoardView,
  type BoardViewOptions,
  type Config,
  type HistoryOptions,
  type Item,
  type ItemDetails,
  type ItemFilter,
  type ItemView,
  itemsWithDetails,
  type Lifecycle,
  type ListOptions,
  type Page,
  type RoadmapOptions,
  type Suggestion,
  type Validation,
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
  findProject,
  type ItemWriteResult,
  type OpenOptions,
  splitOptions,
  type WriteOptions,
  type WriteResult,
  withKanbanErrors,
} from '@yurtle-kanban/store';
import { AgentsArea } from './agents/area.ts';
import { type Backing, type ConnectOptions, storeBacking } from './backing.ts';
import { describeEntry, type EntryJson } from './catalogue/describe.ts';
import type { RunOptions } from './catalogue/entry.ts';
import { Methods } from './catalogue/methods.ts';
import type { EntryName, Input, Outcome } from './catalogue/names.ts';
import { runEntry } from './catalogue/run.ts';
import { loadEntries } from './catalogue/surfaces.ts';
import { ExchangeArea } from './exchange/area.ts';
import { GraphArea } from './graph/area.ts';
import type { QueryOptions } from './graph/options.ts';
import { openStore, openStoreToSetUp } from './open-store.ts';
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
  readonly #backing: Backing;
  readonly #run: Methods;

  private constructor(backing: Backing) {
    this.#backing = backing;
    this.#run = new Methods(backing);
    this.team = new TeamArea(backing);
    this.process = new ProcessArea(backing);
    this.graph = new GraphArea(backing);
    this.search = new SearchArea(backing);
    this.research = new ResearchArea(backing);
    this.exchange = new ExchangeArea(backing);
    this.agents = new AgentsArea(backing);
  }

  /** Opens the board that holds a folder. */
  static open(folder = '.', options: OpenOptions = {}): Promise<KanbanService> {
    return withKanbanErrors(
      async () => new KanbanService(storeBacking(openStore(findProject(folder, options.env ?? process.env), options))),
    );
  }

  /** The board of a server, with no clone and no git. Nothing is sent until the first call. */
  static async connect(url: string | URL, token?: string, options: ConnectOptions = {}): Promise<KanbanService> {
    const { remoteBacking } = await import('./remote/backing.ts');
    return new KanbanService(remoteBacking(url, token, options));
  }

  /** Sets up a board in a folder. Where there is one already, it adds only what is missing. `team` puts it on its own branch. */
  static init(
    folder = '.',
    { team, ...input }: InitInput & { team?: boolean | undefined; branch?: string | undefined } = {},
    options: OpenOptions = {},
  ): Promise<WriteResult> {
    return withKanbanErrors(async () => {
      const store = await openStoreToSetUp(folder, options, input.branch);
      return (await runEntry(store, team ? 'init.team' : 'init', input)).answer;
    });
  }

  /** The same board behind a guard, such as a server's for one client. Every method of the result goes through it. */
  through(guard: (inner: Backing) => Backing): KanbanService {
    return new KanbanService(guard(this.#backing));
  }

  /** The project's absolute folder, or the server's address. */
  get root(): string {
    return this.#backing.root;
  }

  /** Runs an operation or a view of the catalogue, named as its command. The methods below are typed ways to call it. */
  run<Name extends EntryName>(name: Name, input: Input<Name>, options?: RunOptions): Promise<Outcome<Name>> {
    return this.#backing.run(name, input, options);
  }

  /** What `run` can run, with the schemas of each entry's input and answer on this board. */
  async catalogue(): Promise<EntryJson[]> {
    const config = await this.#backing.config();
    return (await loadEntries(undefined, { getConfig: async () => config })).map(([name, entry]) =>
      describeEntry(name, entry, config),
    );
  }

  /** All items and settings at this moment, for questions that no other method answers. */
  load(): Promise<Board> {
    return this.#backing.read();
  }

  /** @deprecated It gives whatever any caller read last. `run` answers with the board that it used. */
  async lastLoaded(): Promise<Board> {
    return this.#backing.lastRead();
  }

  getConfig(): Promise<Config> {
    return this.#backing.config();
  }

  /** Highest priority first, then the newest. */
  async getItems(filter: ItemFilter = {}): Promise<Item[]> {
    return (await this.listItems(filter)).items;
  }

  /** `getItems`, a page at a time. */
  listItems(options: ListOptions = {}): Promise<Page> {
    return this.#run.answer('list', options);
  }

  getItem(id: string): Promise<ItemView> {
    return this.#run.answer('show', { id });
  }

  /** Reads the descriptions, comments and criteria of items that an earlier call gave. */
  async getDetails(items: readonly Item[]): Promise<ItemDetails[]> {
    if (this.#backing.isRemote) return Promise.all(items.map(({ id }) => this.getItem(id)));
    return withKanbanErrors(async () => itemsWithDetails(await this.lastLoaded(), items));
  }

  /** The columns of the board that `filter.board` names, else of the one that holds the opened folder, else the default. */
  async getBoard(filter: ItemFilter = {}, options: BoardViewOptions = {}): Promise<BoardView> {
    const [view] = await this.#run.answer('board', { ...filter, cards: options.cards });
    return view as BoardView;
  }

  getRoadmap(options: RoadmapOptions = {}): Promise<Page> {
    return this.#run.answer('roadmap', options);
  }

  /** Done items, newest first. */
  getHistory(options: HistoryOptions = {}): Promise<Page> {
    return this.#run.answer('history', options);
  }

  getBlocked(options: BlockedOptions = {}): Promise<Page<BlockedItem>> {
    return this.#run.answer('blocked', options);
  }

  getStates(options: { board?: string | undefined; type?: string | undefined } = {}): Promise<Lifecycle[]> {
    return this.#run.answer('states', options);
  }

  /** What the agent should work on: its own work in progress, else the first item that it can pick. */
  suggestNext(agent?: string): Promise<Suggestion | undefined> {
    return this.#run.answer('next', { agent });
  }

  /** Answers a SPARQL query over the board's graph. `graph` and `search` hold the other ways to ask. */
  query(sparql: string, options?: QueryOptions): Promise<QueryResult> {
    return this.graph.query(sparql, options);
  }

  validate(): Promise<Validation> {
    return this.#run.answer('validate', {});
  }

  /** Mends what `validate` found and can mend. `data` says what was done. */
  fix(options?: WriteOptions): Promise<WriteResult<string[]>> {
    return this.#run.answer('validate.fix', {}, options);
  }

  createItem(input: CreateInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('create', input, options) as Promise<ItemWriteResult>;
  }

  moveItem(
    id: string,
    status: string,
    options: Omit<MoveInput, 'id' | 'status'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('move', { ...input, id, status }, writeOptions);
  }

  updateItem(id: string, changes: Omit<UpdateInput, 'id'>, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('update', { ...changes, id }, options);
  }

  addComment(
    id: string,
    text: string,
    options: Pick<CommentInput, 'author'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('comment', { ...input, id, text }, writeOptions);
  }

  rankItem(
    id: string,
    rank: number,
    options: Pick<RankInput, 'summary'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('rank', { ...input, id, rank }, writeOptions);
  }

  addBoard(input: AddBoardInput, options?: WriteOptions): Promise<WriteResult> {
    return this.#run.answer('board-add', input, options);
  }

  /** Unloads the plugins that it has used. They load again if they are needed. */
  async close(): Promise<void> {
    await this.#backing.close?.();
  }

  /** Subscribes to the changes that this service makes. Returns the function that ends the subscription. */
  on(pattern: EventPattern, listener: EventListener): () => void {
    return this.#backing.on(pattern, listener);
  }
}
