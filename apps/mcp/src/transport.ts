import { isUtf8 } from 'node:buffer';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { ErrorCode, type JSONRPCMessage, JSONRPCMessageSchema } from '@modelcontextprotocol/sdk/types.js';
import { isObject } from '@yurtle-kanban/board';

/**
 * One JSON-RPC message per line. The SDK's own transport drops a malformed line without a word, which leaves its
 * sender waiting, and reads bytes that are not UTF-8 as U+FFFD.
 */
export class LineTransport implements Transport {
  onmessage?: Transport['onmessage'];
  onclose?: () => void;
  readonly #input: Readable;
  readonly #output: Writable;

  constructor(input: Readable, output: Writable) {
    this.#input = input;
    this.#output = output;
  }

  /** The end of input does not close it: requests that are under way are still answered. */
  async start(): Promise<void> {
    this.#output.on('error', () => this.close());
    // Latin-1 keeps every byte as it came.
    const lines = createInterface({ input: this.#input.setEncoding('latin1') });
    lines.on('line', (line) => this.#receive(Buffer.from(line, 'latin1')));
  }

  async send(message: JSONRPCMessage): Promise<void> {
    this.#write(message);
  }

  async close(): Promise<void> {
    this.#input.destroy();
    this.onclose?.();
  }

  #receive(bytes: Buffer): void {
    const line = bytes.toString().trim();
    if (line === '') return;
    const value = isUtf8(bytes) ? parseJson(line) : undefined;
    const message = JSONRPCMessageSchema.safeParse(withoutNullParameters(value));
    if (message.success) this.onmessage?.(message.data);
    else if (value === undefined) this.#refuse(null, ErrorCode.ParseError, 'The line is not JSON in UTF-8');
    else this.#refuseMalformed(value);
  }

  #refuseMalformed(value: unknown): void {
    const { id, method, params } = isObject(value) ? value : {};
    const replyTo = typeof id === 'string' || typeof id === 'number' ? id : null;
    if (typeof method !== 'string' || params == null || isObject(params)) {
      this.#refuse(replyTo, ErrorCode.InvalidRequest, 'Not a JSON-RPC 2.0 message');
    } else if (replyTo !== null) {
      this.#refuse(replyTo, ErrorCode.InvalidParams, 'params should be an object');
    }
  }

  #refuse(id: string | number | null, code: ErrorCode, message: string): void {
    this.#write({ jsonrpc: '2.0', id, error: { code, message } });
  }

  #write(message: object): void {
    this.#output.write(`${JSON.stringify(message)}\n`);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Some clients send null for what they leave out. */
function withoutNullParameters(message: unknown): unknown {
  if (!isObject(message) || !('params' in message)) return message;
  const { params, ...rest } = message;
  return params === null ? rest : { ...rest, params: isObject(params) ? withoutNulls(params) : params };
}

function withoutNulls(object: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== null));
}
