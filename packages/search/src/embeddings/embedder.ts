import type { InferenceSession, Tensor } from 'onnxruntime-node';
import { loadChunker } from './chunker.ts';
import type { Model } from './model.ts';
import { ModelError, reasonOf } from './model-error.ts';
import { loadRuntime, RUNTIME_MISSING, type Runtime } from './runtime.ts';
import { concatenate, split, unitMean } from './vectors.ts';

export interface Embedder {
  readonly model: Model;
  readonly dimensions: number;
  /** For each text, the unit vectors of its chunks, laid end to end. */
  embed(texts: readonly string[]): Promise<Float32Array[]>;
}

const BATCH_SIZE = 16;

/** Loads the model and tries it on one word, so that a model that cannot work fails here. */
export async function loadEmbedder(model: Model): Promise<Embedder> {
  const runtime = await loadRuntime();
  if (!runtime) throw new ModelError(RUNTIME_MISSING);
  const orRefuse = <T>(work: Promise<T>): Promise<T> =>
    work.catch((error) => {
      throw new ModelError(`The model in ${model.folder} does not run: ${reasonOf(error)}`);
    });
  const embed = await orRefuse(start(runtime, model));
  const [probe] = await orRefuse(embed(['a']));
  return { model, dimensions: (probe as Float32Array).length, embed: (texts) => orRefuse(embed(texts)) };
}

async function start(runtime: Runtime, model: Model): Promise<Embedder['embed']> {
  const chunksOf = loadChunker(model);
  // Severity 4 keeps the runtime from printing what it also throws.
  const session = await runtime.InferenceSession.create(model.weights, { logSeverityLevel: 4 });
  return async (texts) => {
    const chunksByText = texts.map(chunksOf);
    // Chunks of like length share a batch, which keeps the padding small.
    const queue = chunksByText.flat().sort((a, b) => a.length - b.length);
    const vectors = new Map<number[], Float32Array>();
    for (let first = 0; first < queue.length; first += BATCH_SIZE) {
      const batch = queue.slice(first, first + BATCH_SIZE);
      for (const [at, vector] of (await runBatch(runtime, session, batch)).entries()) {
        vectors.set(batch[at] as number[], vector);
      }
    }
    return chunksByText.map((chunks) => concatenate(chunks.map((chunk) => vectors.get(chunk) as Float32Array)));
  };
}

async function runBatch(runtime: Runtime, session: InferenceSession, batch: number[][]): Promise<Float32Array[]> {
  const width = Math.max(1, ...batch.map((ids) => ids.length));
  const padded = (valueFor: (id: number) => number): Tensor => {
    const data = new BigInt64Array(batch.length * width);
    for (const [row, ids] of batch.entries())
      data.set(
        ids.map((id) => BigInt(valueFor(id))),
        row * width,
      );
    return new runtime.Tensor('int64', data, [batch.length, width]);
  };
  const inputs = { input_ids: padded((id) => id), attention_mask: padded(() => 1), token_type_ids: padded(() => 0) };
  const feeds = Object.fromEntries(Object.entries(inputs).filter(([name]) => session.inputNames.includes(name)));
  const outputs = await session.run(feeds);
  const { data, dims } = (outputs.sentence_embedding ?? outputs[session.outputNames[0] as string]) as Tensor;
  if (!(data instanceof Float32Array) || dims.length < 2) throw new Error('its output is not float32 vectors');

  // The output has a vector per token, padding included, unless the model pools them itself.
  const size = dims.at(-1) as number;
  return split(data, data.length / batch.length).map((tokens, row) =>
    unitMean(tokens.subarray(0, (batch[row] as number[]).length * size), size),
  );
}
