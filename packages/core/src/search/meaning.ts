import type { Board } from '@yurtle-kanban/board';
import type { Ranking } from '@yurtle-kanban/search';
import {
  type Embedder,
  embedCorpus,
  findModel,
  fuse,
  loadEmbedder,
  ModelError,
} from '@yurtle-kanban/search/embeddings';
import type { BoardStore } from '@yurtle-kanban/store';
import { corpusOf } from './corpus.ts';
import { type NamedRanking, type Subject, WORD_RANKER } from './ranking.ts';
import type { Progress } from './types.ts';

interface Request {
  folder: string;
  subject: Subject;
  byWords: Ranking;
  onProgress: Progress | undefined;
}

/** A long-lived service loads a model once, and reads its vectors once for each state of the board. */
let loaded: { embedder: Embedder; vectors: WeakMap<Board, Float32Array[]> } | undefined;

/** The ranking by words, fused with the model's. When the model cannot run, a warning and undefined. */
export async function withMeaning(
  store: BoardStore,
  board: Board,
  { folder, subject, byWords, onProgress }: Request,
): Promise<NamedRanking | undefined> {
  try {
    const model = findModel(folder);
    if (loaded?.embedder.model.version !== model.version)
      loaded = { embedder: await loadEmbedder(model), vectors: new WeakMap() };
    const { embedder, vectors: known } = loaded;
    const [corpus, cache] = corpusOf(store, board);
    const vectors = known.get(board) ?? (await embedCorpus(corpus, embedder, cache, onProgress));
    known.set(board, vectors);
    const target = typeof subject === 'string' ? (await embedder.embed([subject]))[0] : vectors[subject];
    return { ...fuse(byWords, vectors, target as Float32Array, embedder.dimensions), ranker: rankerWith(model.name) };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    store.warn(`Ranking by words alone: ${error.message}`);
    return undefined;
  }
}

export function rankerWith(modelName: string): string {
  return `${WORD_RANKER}+${modelName}`;
}
