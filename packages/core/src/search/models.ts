import { basename, resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { chosenModelFolder } from '@yurtle-kanban/search';
import {
  findModel,
  loadEmbedder,
  loadRuntime,
  ModelError,
  pullModel,
  useModel,
  useNoModel,
} from '@yurtle-kanban/search/embeddings';
import type { BoardStore } from '@yurtle-kanban/store';
import { fetchWith } from '../network/fetch.ts';
import { rankerWith } from './meaning.ts';
import { modelStoreOf } from './rank.ts';
import { WORD_RANKER } from './ranking.ts';
import type { ModelStatus, Progress } from './types.ts';

export async function modelStatus(store: BoardStore): Promise<ModelStatus> {
  const folder = chosenModelFolder(modelStoreOf(store));
  const model = folder ? { name: basename(folder), folder, dimensions: null } : null;
  const status: ModelStatus = { ranker: WORD_RANKER, model, runtime: false, problem: null };
  try {
    status.runtime = (await loadRuntime()) !== undefined;
    if (!model) return status;
    const { dimensions } = await loadEmbedder(findModel(model.folder));
    return { ...status, ranker: rankerWith(model.name), model: { ...model, dimensions } };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { ...status, problem: error.message };
  }
}

export async function pull(store: BoardStore, onProgress?: Progress): Promise<ModelStatus> {
  await pullModel(modelStoreOf(store), {
    endpoint: store.env.HF_ENDPOINT,
    fetch: fetchWith(store.env),
    onProgress,
  }).catch(refuse);
  return modelStatus(store);
}

export async function use(store: BoardStore, folder: string | null): Promise<ModelStatus> {
  if (folder === null) useNoModel(modelStoreOf(store));
  else await useModel(modelStoreOf(store), resolve(store.project.start, folder)).catch(refuse);
  return modelStatus(store);
}

function refuse(cause: unknown): never {
  throw cause instanceof ModelError ? new KanbanError('unavailable', cause.message, { cause }) : cause;
}
