import type { CreateInput } from '@yurtle-kanban/board/operations';
import type { BoardStore, ItemWriteResult, WriteOptions } from '@yurtle-kanban/store';
import { withKanbanErrors } from '@yurtle-kanban/store';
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
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }

  /** The items whose title, body, tags or comments best match the text. */
  find(text: string, options: SearchOptions = {}): Promise<SearchResult> {
    return withKanbanErrors(async () => (await import('./find.ts')).find(this.#store, text, options));
  }

  /** The items that are most like one item. */
  similar(id: string, options: SearchOptions = {}): Promise<SearchResult> {
    return withKanbanErrors(async () => (await import('./find.ts')).similar(this.#store, id, options));
  }

  /** Answers a question in plain language, such as "open bugs about login". */
  ask(question: string, options: AskOptions = {}): Promise<Answer> {
    return withKanbanErrors(async () => (await import('./ask.ts')).ask(this.#store, question, options));
  }

  /** Up to five items that may already say what the draft does, likeliest first. `threshold` is 0 to 100. */
  duplicates(draft: ProposedItem, options: { threshold?: number | undefined } = {}): Promise<Duplicate[]> {
    return withKanbanErrors(async () => {
      const { likelyDuplicates } = await import('./duplicates.ts');
      return likelyDuplicates(this.#store, await this.#store.read(), draft, options.threshold);
    });
  }

  /** Creates the item, unless one scores `threshold` (80 by default) as its duplicate: then that one is the answer. */
  async createIfNew(
    input: CreateInput & { threshold?: number | undefined },
    options?: WriteOptions,
  ): Promise<ItemWriteResult<IfNewOutcome>> {
    const { threshold, ...item } = input;
    const { createIfNew } = await import('./create-if-new.ts');
    return this.#store.writeItem(createIfNew(this.#store, threshold), item, options);
  }

  /** The embedding model is the user's choice for every board on this machine. */
  modelStatus(): Promise<ModelStatus> {
    return withKanbanErrors(async () => (await import('./models.ts')).modelStatus(this.#store));
  }

  /** Downloads all-MiniLM-L6-v2 and uses it. */
  pullModel(onProgress?: Progress): Promise<ModelStatus> {
    return withKanbanErrors(async () => (await import('./models.ts')).pull(this.#store, onProgress));
  }

  /** Uses the model in a folder, or no model for null. */
  useModel(folder: string | null): Promise<ModelStatus> {
    return withKanbanErrors(async () => (await import('./models.ts')).use(this.#store, folder));
  }
}
