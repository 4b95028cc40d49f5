import { main } from '../src/main.ts';

interface RunOptions {
  env?: Record<string, string | undefined>;
  stdin?: string | Uint8Array;
  /** Makes stdout and stderr a terminal of this width. */
  columns?: number;
}

/** Runs the command line in this process, which is much quicker than starting one. */
export async function run(cwd: string, args: string[], { env, stdin, columns }: RunOptions = {}) {
  const printed = { stdout: '', stderr: '' };
  const output = (name: 'stdout' | 'stderr') => ({
    write(text: string) {
      printed[name] += text;
    },
    isTerminal: columns !== undefined,
    columns,
  });
  const code = await main(args, {
    cwd,
    env: { ...process.env, TERM: 'xterm', ...env },
    stdout: output('stdout'),
    stderr: output('stderr'),
    stdin: { isTerminal: stdin === undefined, read: async () => Buffer.from(stdin ?? '') },
  });
  return { code, ...printed };
}

/** Runs a command that must succeed, and gives what it printed. */
export async function yk(cwd: string, ...args: string[]) {
  const { code, stdout, stderr } = await run(cwd, args);
  if (code !== 0) throw new Error(`\`${args.join(' ')}\` exited with ${code}: ${stderr}${stdout}`);
  return stdout;
}

export async function ykJson(cwd: string, ...args: string[]) {
  return JSON.parse(await yk(cwd, ...args, '--json'));
}

/** The IDs in the JSON array that a command prints. */
export async function ids(cwd: string, ...args: string[]): Promise<string[]> {
  return (await ykJson(cwd, ...args)).map((row: { id: string }) => row.id);
}

/** Runs a command that must be refused, and gives its message and hint. */
export async function refusal(cwd: string, ...args: string[]) {
  const { code, stdout, stderr } = await run(cwd, args);
  if (code !== 1 || stdout !== '') throw new Error(`\`${args.join(' ')}\` exited with ${code}: ${stderr}${stdout}`);
  return stderr;
}
