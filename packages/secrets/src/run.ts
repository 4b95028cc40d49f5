import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { KanbanError, type Snapshot } from '@yurtle-kanban/board';
import type { BoardStore } from '@yurtle-kanban/store';
import { startProgram } from '@yurtle-kanban/system/start';
import { environmentWith, steersPrograms } from './environment.ts';
import { requireIdentity } from './identity.ts';
import { listSecrets, type SecretRow } from './list.ts';

/** Runs a program on this process's terminal, and gives its exit code. Without names it gets all that the caller can read. */
export async function runWithSecrets(
  store: BoardStore,
  [program, ...args]: readonly string[],
  names: readonly string[] | undefined,
): Promise<number> {
  if (!program?.trim()) {
    throw new KanbanError('usage', 'The command is missing', {
      hint: 'Put it after --, as in: yurtle-kanban secret run -- npm run deploy',
    });
  }
  // Unlike a look at the secrets alone, a read keeps the board fresh.
  const { snapshot } = await store.read();
  const env = await environmentWith(store, names ?? (await usualNames(store, snapshot)));
  const child = startProgram(program, args, { cwd: store.project.start, env, stdio: 'inherit' });
  return exitCodeOf(child).catch((cause) => {
    throw new KanbanError('invalid_input', `${program} cannot be run (${cause.code})`, {
      hint: 'No shell runs the command, so its first word must be a program on the PATH, or the path of one.',
    });
  });
}

async function usualNames(store: BoardStore, files: Snapshot): Promise<string[]> {
  await requireIdentity(store.env);
  const rows = await listSecrets(store, files);
  for (const row of rows) if (whyLeftOut(row)) store.warn(`${row.name} is left out: ${whyLeftOut(row)}`);
  if (rows.length === 0) store.warn('The board has no secrets');
  return rows.filter((row) => !whyLeftOut(row)).map(({ name }) => name);
}

function whyLeftOut({ name, readable, expired }: SecretRow): string | undefined {
  if (!readable) return 'you are not a reader';
  if (expired) return 'it has expired';
  // Anyone who can push can make a secret for you, and NODE_OPTIONS would run their code beside your other secrets.
  return steersPrograms(name) ? 'such a variable steers programs, so it has to be named with --secret' : undefined;
}

/** The terminal sends Ctrl+C to the child too, so that one is only waited out. */
async function exitCodeOf(child: ChildProcess): Promise<number> {
  const relay = (signal: NodeJS.Signals): unknown => (signal === 'SIGINT' && process.stdin.isTTY) || child.kill(signal);
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, relay);
  try {
    const [code, signal] = await once(child, 'exit');
    return code ?? 128 + constants.signals[signal as NodeJS.Signals];
  } finally {
    for (const signal of signals) process.off(signal, relay);
  }
}
