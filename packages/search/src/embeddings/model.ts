import { statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { ModelError } from './model-error.ts';

/** A sentence-embedding model on disk, laid out as on the Hugging Face hub. */
export interface Model {
  readonly name: string;
  readonly folder: string;
  readonly weights: string;
  readonly tokenizer: string;
  /** Changes when a file of the model does, so that vectors of two models never meet. */
  readonly version: string;
}

const WEIGHTS = ['onnx/model.onnx', 'model.onnx'];
const TOKENIZER = 'tokenizer.json';

export function findModel(path: string): Model {
  const folder = resolve(path);
  const weights = WEIGHTS.map((name) => join(folder, name)).find(stampOf);
  const tokenizer = join(folder, TOKENIZER);
  if (!weights) throw new ModelError(`${folder} is not a model: it has no ${WEIGHTS.join(' or ')}`);
  if (!stampOf(tokenizer)) throw new ModelError(`${folder} is not a model: it has no ${TOKENIZER}`);
  const version = [weights, stampOf(weights), stampOf(tokenizer)].join(' ');
  return { name: basename(folder), folder, weights, tokenizer, version };
}

function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.size}:${stats.mtimeMs}` : undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw error;
  }
}
