import { fstatSync, writeSync } from 'node:fs';
import { isWindows } from '@yurtle-kanban/system';

/** What the command line needs of the process that it runs in. */
export interface Host {
  cwd: string;
  env: Readonly<Record<string, string | undefined>>;
  stdout: Output;
  stderr: Output;
  /** `read` stops as soon as it has more than `mostBytes`. */
  stdin: { readonly isTerminal: boolean; read(mostBytes: number): Promise<Uint8Array> };
}

export interface Output {
  write(text: string): void;
  readonly isTerminal: boolean;
  /** The terminal's width. */
  readonly columns: number | undefined;
}

export function processHost(): Host {
  return {
    cwd: process.cwd(),
    env: process.env,
    stdout: standardOutput(1),
    stderr: standardOutput(2),
    stdin: {
      get isTerminal() {
        return process.stdin.isTTY === true;
      },
      read: (mostBytes) => readUpTo(process.stdin, mostBytes),
    },
  };
}

/** Gives more than `mostBytes` only to show that there is more, and leaves the rest unread. */
export async function readUpTo(stream: AsyncIterable<Uint8Array>, mostBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > mostBytes) break;
  }
  return Buffer.concat(chunks);
}

/**
 * Node's own stream takes 10 ms to load, so it is opened only for a terminal, or when a pipe would block.
 * A reader such as `head` may close the pipe early. That is its right, not a failure.
 */
function standardOutput(descriptor: 1 | 2): Output {
  let opened: NodeJS.WriteStream | undefined;
  const stream = (): NodeJS.WriteStream => {
    opened ??= (descriptor === 1 ? process.stdout : process.stderr).on('error', ignoreClosedPipe);
    return opened;
  };
  const mayBeTerminal = fstatSync(descriptor).isCharacterDevice() || isWindows();
  return {
    write(text) {
      const rest = opened || mayBeTerminal ? Buffer.from(text) : writeAtOnce(descriptor, text);
      if (rest.length > 0) stream().write(rest);
    },
    get isTerminal() {
      return mayBeTerminal && stream().isTTY === true;
    },
    get columns() {
      return mayBeTerminal ? stream().columns : undefined;
    },
  };
}

/** Gives what could not be written without waiting. */
function writeAtOnce(descriptor: number, text: string): Buffer {
  try {
    const written = writeSync(descriptor, text);
    return written === Buffer.byteLength(text) ? Buffer.alloc(0) : Buffer.from(text).subarray(written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return Buffer.from(text);
    ignoreClosedPipe(error as NodeJS.ErrnoException);
    return Buffer.alloc(0);
  }
}

function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (!['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(error.code ?? '')) throw error;
}
