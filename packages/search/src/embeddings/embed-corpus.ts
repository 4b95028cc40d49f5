import { hash } from 'node:crypto';
import type { Cache, Corpus, DocumentText } from '../corpus.ts';
import { asFloats, asIntegers, asLines, packSections, unpackSections } from '../sections.ts';
import type { Embedder } from './embedder.ts';
import { concatenate } from './vectors.ts';

export type Progress = (done: number, total: number) => void;

/** Vectors are kept by a digest of the text, so a change of status costs a read of the document but no inference. */
interface Stored {
  readonly digestByHash: Map<string, string>;
  readonly vectorsByDigest: Map<string, Float32Array>;
}

const TEXTS_PER_STEP = 64;
/** A long first run saves as it goes, so that stopping it loses little. */
const SAVE_EVERY_MS = 30_000;

/** By position: the vectors of the document's chunks. Only texts that the cache lacks are embedded. */
export async function embedCorpus(
  corpus: Corpus,
  embedder: Embedder,
  cache?: Cache,
  onProgress?: Progress,
): Promise<Float32Array[]> {
  const file = `search-vectors-${digestOf(embedder.model.folder)}`;
  const format = `vectors 1 ${embedder.model.version}`;
  const { digestByHash, vectorsByDigest } = decode(unpackSections(format, cache?.read(file)) ?? []);
  const digests = corpus.hashes.map((contentHash) => digestByHash.get(contentHash) ?? '');
  const unknown = [...digests.keys()].filter((position) => !vectorsByDigest.has(digests[position] as string));

  const missing = new Map<string, string>();
  let next = 0;
  for (const document of await corpus.read(unknown)) {
    const text = textToEmbed(document);
    const digest = digestOf(text);
    digests[unknown[next++] as number] = digest;
    if (!vectorsByDigest.has(digest)) missing.set(digest, text);
  }
  const save = (): void => cache?.write(file, encode(format, corpus.hashes, digests, vectorsByDigest));

  const queue = [...missing];
  let savedAt = Date.now();
  for (let done = 0; done < queue.length; done += TEXTS_PER_STEP) {
    onProgress?.(done, queue.length);
    const step = queue.slice(done, done + TEXTS_PER_STEP);
    const vectors = await embedder.embed(step.map(([, text]) => text));
    for (const [at, [digest]] of step.entries()) vectorsByDigest.set(digest, vectors[at] as Float32Array);
    if (Date.now() - savedAt > SAVE_EVERY_MS) {
      save();
      savedAt = Date.now();
    }
  }
  if (queue.length > 0) onProgress?.(queue.length, queue.length);
  if (unknown.length > 0) save();
  return digests.map((digest) => vectorsByDigest.get(digest) as Float32Array);
}

function textToEmbed({ title, tags, body, comments }: DocumentText): string {
  return [title, tags.join(', '), body, ...comments].filter(Boolean).join('\n');
}

function digestOf(text: string): string {
  return hash('sha256', text).slice(0, 32);
}

function encode(
  format: string,
  hashes: readonly string[],
  digests: string[],
  all: Stored['vectorsByDigest'],
): Uint8Array {
  const vectors = digests.map((digest) => all.get(digest) ?? new Float32Array());
  const lengths = Uint32Array.from(vectors, ({ length }) => length);
  return packSections(format, [hashes.join('\n'), digests.join('\n'), lengths, concatenate(vectors)]);
}

function decode(sections: Uint8Array[]): Stored {
  const [hashes, digests] = [asLines(sections[0]), asLines(sections[1])];
  const values = asFloats(sections[3]);
  const stored: Stored = { digestByHash: new Map(), vectorsByDigest: new Map() };
  let offset = 0;
  for (const [row, length] of asIntegers(sections[2]).entries()) {
    const digest = digests[row] as string;
    stored.digestByHash.set(hashes[row] as string, digest);
    if (length > 0) stored.vectorsByDigest.set(digest, values.subarray(offset, offset + length));
    offset += length;
  }
  return stored;
}
