import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, modelFiles, serveHub, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  embedCorpus,
  findModel,
  fuse,
  loadEmbedder,
  pullModel,
  useModel,
  useNoModel,
} from '../src/embeddings/index.ts';
import { bestPositions, chosenModelFolder, openIndex, rankByText } from '../src/index.ts';
import { corpusOf, doc, memoryCache } from './corpora.ts';

const files = modelFiles([
  ['car', 'vehicle'],
  ['soup', 'broth'],
]);
const load = (folder = makeFolder(files)) => loadEmbedder(findModel(folder));
const rounded = (vector) => Array.from(vector, (value) => Number(value.toFixed(3)));

describe('the embedder', () => {
  test('pools the tokens without the padding, and normalises', async () => {
    const vectors = await (await load()).embed(['car car car soup soup soup soup', 'Broth', '']);
    expect(vectors.map(rounded)).toEqual([
      [0.6, 0.8],
      [0, 1],
      [0, 0],
    ]);
  });

  test('cuts a long text into chunks, over several batches', async () => {
    const [chunks] = await (await load()).embed([`${'car '.repeat(14 * 99)}${'soup '.repeat(14)}`]);
    expect(chunks).toHaveLength(100 * 2);
    expect(rounded(chunks.slice(-4))).toEqual([1, 0, 0, 1]);
  });

  test('finds by meaning what shares no word, also at the end of a long document', async () => {
    const embedder = await load();
    const corpus = corpusOf([doc('Soup'), doc('Long', `${'soup '.repeat(200)}${'car '.repeat(30)}`), doc('Vehicle')]);
    const [subject] = await embedder.embed(['vehicle']);
    const byWords = rankByText(await openIndex(corpus), 'vehicle');
    const { scores } = fuse(byWords, await embedCorpus(corpus, embedder), subject, embedder.dimensions);
    expect(bestPositions(byWords.scores, 5)).toEqual([2]);
    expect(rounded(scores)).toEqual([0, 0.5, 1]);
  });
});

describe('the vector cache', () => {
  async function embedded(corpus, embedder, cache) {
    let count = 0;
    const vectors = await embedCorpus(corpus, embedder, cache, (done) => {
      count = done;
    });
    return { count, vectors: vectors.map(rounded) };
  }

  test('embeds a text once, even when its document changes in other ways', async () => {
    const [embedder, cache] = [await load(), memoryCache()];
    const first = await embedded(corpusOf([doc('car'), doc('soup')]), embedder, cache);
    expect(first.count).toBe(2);
    const moved = corpusOf([doc('car', '', { status: 'done' }), doc('soup')]);
    expect(await embedded(moved, embedder, cache)).toEqual({ ...first, count: 0 });
    expect(moved.reads).toEqual(['car']);
    expect((await embedded(corpusOf([doc('car'), doc('broth')]), embedder, cache)).count).toBe(1);
  });

  test('is not used for a model that was replaced', async () => {
    const [folder, cache, corpus] = [makeFolder(files), memoryCache(), corpusOf([doc('car')])];
    await embedded(corpus, await load(folder), cache);
    writeFiles(folder, modelFiles([['soup'], ['car']]));
    expect(await embedded(corpus, await load(folder), cache)).toEqual({ count: 1, vectors: [[0, 1]] });
  });
});

describe('the model store', () => {
  async function pull(store, served, send) {
    const hub = await serveHub(served, send);
    onTestFinished(hub.close);
    return pullModel(store, { endpoint: `${hub.endpoint}/` });
  }

  test('pulls a model and uses it', async () => {
    const store = makeFolder();
    const model = await pull(store, files);
    expect(chosenModelFolder(store)).toBe(join(store, 'all-MiniLM-L6-v2'));
    expect((await loadEmbedder(model)).dimensions).toBe(2);
  });

  const cutOff = (_name, bytes, response) =>
    response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, 9), () => response.destroy());

  test.each([
    ['a missing file', { 'tokenizer.json': files['tokenizer.json'] }, undefined, /answered 404/],
    ['a dropped connection', files, cutOff, /Cannot download/],
    ['changed bytes', files, (_name, bytes, response) => response.end(bytes.reverse()), /checksum/],
    ['a page in place of the tokenizer', { ...files, 'tokenizer.json': '<html>' }, undefined, /tokenizer/],
    ['a page in place of the weights', { ...files, 'onnx/model.onnx': '<html>' }, undefined, /does not run/],
  ])('%s leaves nothing behind', async (_, served, send, message) => {
    const store = makeFolder();
    await expect(pull(store, served, send)).rejects.toThrow(message);
    expect(readdirSync(store)).toEqual([]);
  });

  test('a failed pull keeps the model that was there', async () => {
    const store = makeFolder();
    const model = await pull(store, files);
    await expect(pull(store, { ...files, 'onnx/model.onnx': 'broken' })).rejects.toThrow();
    expect(findModel(chosenModelFolder(store))).toEqual(model);
  });

  test('uses a folder only if it holds a model, and can go back to none', async () => {
    const [store, folder] = [makeFolder(), makeFolder(files)];
    await useModel(store, folder);
    await expect(useModel(store, makeFolder())).rejects.toThrow(/has no onnx\/model.onnx or model.onnx/);
    expect(chosenModelFolder(store)).toBe(folder);
    useNoModel(store);
    expect(chosenModelFolder(store)).toBeUndefined();
    expect(existsSync(folder)).toBe(true);
  });
});
