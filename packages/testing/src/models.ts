import { createHash } from 'node:crypto';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Files } from './folders.ts';

const SPECIAL = ['[PAD]', '[UNK]', '[CLS]', '[SEP]'];

/**
 * The files of a real ONNX sentence model with a WordPiece tokenizer. The words of one topic share a direction; other
 * words have none, and padding points everywhere, so that pooling it in shows.
 */
export function modelFiles(topics: string[][], maxTokens = 16): Files {
  const words = topics.flatMap((group, topic) => group.map((word) => ({ word, topic })));
  const table = [
    ...SPECIAL.map((token) => topics.map(() => (token === '[PAD]' ? 9 : 0))),
    ...words.map(({ topic }) => topics.map((_, axis) => (axis === topic ? 1 : 0))),
  ];
  const vocabulary = [...SPECIAL, ...words.map(({ word }) => word)];
  const tokenizer = {
    added_tokens: SPECIAL.map((content, id) => ({ id, content, special: true })),
    normalizer: { type: 'BertNormalizer', clean_text: true, handle_chinese_chars: true, lowercase: true },
    pre_tokenizer: { type: 'BertPreTokenizer' },
    post_processor: { type: 'BertProcessing', cls: ['[CLS]', 2], sep: ['[SEP]', 3] },
    decoder: null,
    model: {
      type: 'WordPiece',
      unk_token: '[UNK]',
      continuing_subword_prefix: '##',
      vocab: Object.fromEntries(vocabulary.map((token, id) => [token, id])),
    },
  };
  return {
    'onnx/model.onnx': lookUpModel(table),
    'tokenizer.json': JSON.stringify(tokenizer),
    'tokenizer_config.json': JSON.stringify({ model_max_length: maxTokens }),
  };
}

export interface Hub {
  readonly endpoint: string;
  close(): void;
}

/** Serves files on the loopback address as the hub does: a redirect that announces the checksum, then the bytes. */
export async function serveHub(
  files: Files,
  send = (_name: string, bytes: Buffer, response: ServerResponse): unknown => response.end(bytes),
): Promise<Hub> {
  const server = createServer((request, response) => {
    const [, place, name = ''] =
      request.url?.match(/^\/(bytes|sentence-transformers\/all-MiniLM-L6-v2\/resolve\/main)\/(.*)/) ?? [];
    const content = files[name];
    if (content === undefined) return response.writeHead(404).end();
    if (place === 'bytes') return send(name, Buffer.from(content), response);
    const checksum = createHash('sha256').update(content).digest('hex');
    return response.writeHead(302, { location: `/bytes/${name}`, 'x-linked-etag': `"${checksum}"` }).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

const FLOAT = 1;
const INT64 = 7;

/** A graph of one Gather node. The numbers are the field numbers of onnx.proto. */
function lookUpModel(table: number[][]): Buffer {
  const value = (name: string, type: number): Buffer[] => [field(1, name), field(2, [field(1, [field(1, type)])])];
  const weights = Buffer.from(Float32Array.from(table.flat()).buffer);
  const graph = [
    field(1, [field(1, 'table'), field(1, 'input_ids'), field(2, 'last_hidden_state'), field(4, 'Gather')]),
    field(2, 'look-up'),
    field(5, [
      field(1, table.length),
      field(1, table[0]?.length ?? 0),
      field(2, FLOAT),
      field(8, 'table'),
      field(9, [weights]),
    ]),
    ...['input_ids', 'attention_mask', 'token_type_ids'].map((name) => field(11, value(name, INT64))),
    field(12, value('last_hidden_state', FLOAT)),
  ];
  return Buffer.concat([field(1, 8), field(7, graph), field(8, [field(2, 13)])]);
}

function field(number: number, value: number | string | Buffer[]): Buffer {
  if (typeof value === 'number') return Buffer.from([...varint(number * 8), ...varint(value)]);
  const bytes = typeof value === 'string' ? Buffer.from(value) : Buffer.concat(value);
  return Buffer.concat([Buffer.from([...varint(number * 8 + 2), ...varint(bytes.length)]), bytes]);
}

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}
