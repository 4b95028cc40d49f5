/** What the command line needs of the process that it runs in. */
export interface Host {
  cwd: string;
  env: Readonly<Record<string, string | undefined>>;
  stdout: Output;
  stderr: Output;
  stdin: { readonly isTerminal: boolean; read(): Promise<Uint8Array> };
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
    stdout: streamOutput(() => process.stdout),
    stderr: streamOutput(() => process.stderr),
    stdin: {
      get isTerminal() {
        return process.stdin.isTTY === true;
      },
      read: async () => Buffer.concat(await process.stdin.toArray()),
    },
  };
}

/** Opening a standard stream takes time, so it waits until the stream is used. */
function streamOutput(open: () => NodeJS.WriteStream): Output {
  let opened: NodeJS.WriteStream | undefined;
  const stream = (): NodeJS.WriteStream => {
    // A reader such as `head` may close the pipe early. That is its right, not a failure.
    opened ??= open().on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE' && error.code !== 'ERR_STREAM_DESTROYED') throw error;
    });
    return opened;
  };
  return {
    write: (text) => void stream().write(text),
    get isTerminal() {
      return stream().isTTY === true;
    },
    get columns() {
      return stream().columns;
    },
  };
}
