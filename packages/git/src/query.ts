import type { CommonOptions, SpawnSyncReturns } from 'node:child_process';
import { gitCommand, inCommandLines } from '@yurtle-kanban/system';
import { gitEnvironment } from './environment.ts';
import { GitError } from './errors.ts';
import type { Repository } from './repository.ts';

/** Runs a git command that only reads. Status 1, which is how such a command says "none", gives no bytes. */
export function query(repository: Repository, args: string[], input = ''): Buffer {
  const { error, status, stdout, stderr } = tryQuery(repository, args, input);
  if (status === 0) return stdout;
  if (status === 1) return Buffer.alloc(0);
  throw new GitError('failed', `git ${args[0]} failed: ${stderr?.toString().trim() || error?.message}`);
}

/** As `query`, while the caller does something else. Undefined if it fails, for `query` to say why. */
export function querySoon(repository: Repository, args: string[]): Promise<Buffer | undefined> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const child = spawn(...gitCommand(args), { ...optionsIn(repository), stdio: ['ignore', 'pipe', 'ignore'] });
  const chunks: Buffer[] = [];
  return new Promise((resolve) => {
    child.on('error', () => resolve(undefined));
    child.on('close', (status) => resolve(status === 0 ? Buffer.concat(chunks) : undefined));
    // There is none if the process could not be started.
    child.stdout?.on('data', (chunk: Buffer) => chunks.push(chunk));
  });
}

/** For a command that lists what is at or below paths, however many they are. The path '' is the top level. */
export function queryBelow(repository: Repository, args: string[], paths: readonly string[]): Buffer {
  const groups = inCommandLines(paths.map((path) => path || '.'));
  return Buffer.concat(groups.map((group) => query(repository, [...args, '--', ...group])));
}

export function tryQuery(repository: Repository, args: string[], input: string): SpawnSyncReturns<Buffer> {
  // Loaded on use, so that importing this file costs a plain read nothing.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return spawnSync(...gitCommand(['--literal-pathspecs', ...args]), { ...optionsIn(repository), input });
}

function optionsIn({ topLevel }: Repository): CommonOptions & { maxBuffer: number } {
  return { cwd: topLevel, env: gitEnvironment(), maxBuffer: Number.POSITIVE_INFINITY, windowsHide: true };
}

export function queryLine(repository: Repository, args: string[]): string | undefined {
  return query(repository, args).toString().trimEnd() || undefined;
}
