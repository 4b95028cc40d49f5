import type { CreateInput } from '@yurtle-kanban/board/operations';
import type { ItemWriteResult, WriteOptions } from '@yurtle-kanban/store';
import type { Backing } from '../backing.ts';
import { Methods } from '../catalogue/methods.ts';
import type {
  Answer,
  AskOptions,
  Duplicate,
  IfNewOutcome,
  ModelStatus,
  Progress,
  ProposedItem,
  SearchOptions,
  SearchResult,
} from './types.ts';

export class SearchArea {
  readonly #run: Methods;

  constructor(backing: Backing) {
    this.#run = new Methods(backing);
  }

  /** The items whose title, body, tags or comments best match the text. */
  find(text: string, options: SearchOptions = {}): Promise<SearchResult> {
    const { top, filter, onProgress } = options;
    return this.#run.answer('search', { ...filter, query: text, top }, { onProgress });
  }

  /** The items that are most like one item. */
  similar(id: string, options: SearchOptions = {}): Promise<SearchResult> {
    const { top, filter, onProgress } = options;
    return this.#run.answer('similar', { ...filter, id, top }, { onProgress });
  }

  /** Answers a question in plain language, such as "open bugs about login". */
  ask(question: string, options: AskOptions = {}): Promise<Answer> {
    const { top, rank, onProgress } = options;
    return this.#run.answer('query.plain', { question, top, rank }, { onProgress });
  }

  /** Up to five items that may already say what the draft does, likeliest first. `threshold` is 0 to 100. */
  duplicates(draft: ProposedItem, options: { threshold?: number | undefined } = {}): Promise<Duplicate[]> {
    return this.#run.answer('duplicates', { ...draft, threshold: options.threshold });
  }

  /** Creates the item, unless one scores `threshold` (80 by default) as its duplicate: then that one is the answer. */
  createIfNew(
    input: CreateInput & { threshold?: number | undefined },
    options?: WriteOptions,
  ): Promise<ItemWriteResult<IfNewOutcome>> {
    return this.#run.item('create', { ...input, ifNew: true }, options) as Promise<ItemWriteResult<IfNewOutcome>>;
  }

  /** The embedding model is the user's choice for every board on this machine. */
  modelStatus(): Promise<ModelStatus> {
    return this.#run.answer('model.status', {});
  }

  /** Downloads all-MiniLM-L6-v2 and uses it. */
  pullModel(onProgress?: Progress): Promise<ModelStatus> {
    return this.#run.answer('model.pull', {}, { onProgress });
  }

  /** Uses the model in a folder, or no model for null. */
  useModel(folder: string | null): Promise<ModelStatus> {
    return folder === null ? this.#run.answer('model.off', {}) : this.#run.answer('model.use', { folder });
  }
}
