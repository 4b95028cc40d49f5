import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { discard, remove, renameOver } from '@yurtle-kanban/system';
import { loadChunker } from './chunker.ts';
import { download, type Fetch } from './download.ts';
import type { Progress } from './embed-corpus.ts';
import { loadEmbedder } from './embedder.ts';
import { findModel, type Model } from './model.ts';
import { choiceFile } from './model-choice.ts';
import { ModelError, reasonOf } from './model-error.ts';
import { loadRuntime } from './runtime.ts';

export interface PullOptions {
  /** The hub or a mirror of it. */
  readonly endpoint?: string | undefined;
  /** Makes the requests, in place of Node's own `fetch`. */
  readonly fetch?: Fetch | undefined;
  /** Bytes of the weights. */
  readonly onProgress?: Progress | undefined;
}

const HUB = 'https://huggingface.co';
const PUBLISHER = 'sentence-transformers';
const NAME = 'all-MiniLM-L6-v2';
const WEIGHTS = 'onnx/model.onnx';
const FILES = ['tokenizer.json', 'tokenizer_config.json', WEIGHTS];

/** Fetches all-MiniLM-L6-v2 into the store and uses it. Nothing is written until every file has arrived. */
export async function pullModel(store: string, { endpoint, fetch, onProgress }: PullOptions = {}): Promise<Model> {
  const hub = (endpoint || HUB).replace(/\/$/, '');
  if (!/^https?:/i.test(hub) || !URL.canParse(hub)) throw new ModelError('HF_ENDPOINT must be an http or https URL');
  const files = new Map<string, Buffer>();
  for (const file of FILES) {
    const url = `${hub}/${PUBLISHER}/${NAME}/resolve/main/${file}`;
    files.set(file, await download(url, file === WEIGHTS ? onProgress : undefined, fetch));
  }
  const folder = join(store, NAME);
  await install(files, folder);
  return choose(store, findModel(folder));
}

/** Uses the model in a folder from now on, if it works. */
export async function useModel(store: string, folder: string): Promise<Model> {
  const model = findModel(folder);
  await check(model);
  return choose(store, model);
}

/** Goes back to ranking without a model. The model's files stay. */
export function useNoModel(store: string): void {
  remove(choiceFile(store));
}

async function install(files: ReadonlyMap<string, Buffer>, folder: string): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}.part-`);
  try {
    for (const [file, bytes] of files) {
      mkdirSync(dirname(join(staging, file)), { recursive: true });
      writeFileSync(join(staging, file), bytes);
    }
    await check(findModel(staging));
    remove(folder, { recursive: true });
    renameOver(staging, folder);
  } finally {
    discard(staging);
  }
}

/** Without the runtime, only the tokenizer can be tried. */
async function check(model: Model): Promise<void> {
  try {
    loadChunker(model);
  } catch (error) {
    throw new ModelError(`The tokenizer in ${model.folder} cannot be read: ${reasonOf(error)}`);
  }
  if (await loadRuntime()) await loadEmbedder(model);
}

function choose(store: string, model: Model): Model {
  mkdirSync(store, { recursive: true });
  writeFileSync(choiceFile(store), `${model.folder}\n`);
  return model;
}
