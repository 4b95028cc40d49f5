import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import type { Model } from './model.ts';

/** Cuts a text into one or more runs of token IDs that each fit the model, special tokens included. */
type Chunker = (text: string) => number[][];

/** Sentence models are trained on short inputs, whatever their position table would allow. */
const MOST_TOKENS = 256;
/** The tokenizer is given a long text in pieces, cut at a space where there is one. */
const PIECE = /.{1,4000}(?=\s|$)|.{1,4000}/gsu;

export function loadChunker(model: Model): Chunker {
  const configPath = join(model.folder, 'tokenizer_config.json');
  const config = existsSync(configPath) ? readJson(configPath) : {};
  const tokenizer = new Tokenizer(readJson(model.tokenizer), config);
  const plainIds = (text: string): number[] => tokenizer.encode(text, { add_special_tokens: false }).ids;

  const sample = plainIds('a');
  const wrapped: number[] = tokenizer.encode('a').ids;
  const opening = wrapped.slice(0, wrapped.indexOf(sample[0] as number));
  const closing = wrapped.slice(opening.length + sample.length);
  const limit = Math.min(MOST_TOKENS, Number(config.model_max_length) || MOST_TOKENS);
  const room = Math.max(limit - opening.length - closing.length, 1);

  return (text) => {
    const ids = (text.match(PIECE) ?? []).flatMap(plainIds);
    // Equal sizes, so that no chunk is a scrap of a few tokens that would match too easily.
    const count = Math.ceil(ids.length / room) || 1;
    const cut = (chunk: number): number => Math.ceil((chunk * ids.length) / count);
    return Array.from({ length: count }, (_, chunk) => [
      ...opening,
      ...ids.slice(cut(chunk), cut(chunk + 1)),
      ...closing,
    ]);
  };
}

function readJson(path: string): Record<string, unknown> {
  return JSON.parse(readFileSync(path, 'utf8'));
}
