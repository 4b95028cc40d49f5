// Starts the programs and commands that users name.
import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import crossSpawn from 'cross-spawn';
import { isWindows } from './platform.ts';
import { type Environment, findOnWindows, gitCommand, isFile, missingProgram } from './programs.ts';

type Options = Omit<SpawnOptions, 'cwd' | 'env' | 'shell'> & { cwd: string; env: Environment };

/** As `spawn`. On Windows it also runs npm's `.cmd` files and shell scripts, and the arguments stay text. */
export function startProgram(program: string, args: readonly string[], options: Options): ChildProcess {
  if (!isWindows()) return spawn(program, args, options);
  const file = program === 'sh' ? windowsShell() : findOnWindows(program, options.env, undefined, options.cwd);
  // cmd.exe would only exit with 1.
  if (!file) return spawn(missingProgram('program'), [], options);
  const shell = /\.sh$/i.test(file) && windowsShell();
  return shell ? spawn(shell, [file, ...args], options) : crossSpawn(file, [...args], options);
}

/** Runs a line of POSIX shell. Windows uses the `sh` that comes with git, so that a team's commands need one form. */
export function startShell(command: string, options: Options): ChildProcess {
  if (!isWindows()) return spawn('sh', ['-c', command], options);
  const shell = windowsShell();
  if (!shell) throw new Error('there is no sh. Install Git for Windows, which has one');
  // That shell would take backslashes and wildcards in its arguments for its own.
  const env = { ...options.env, YURTLE_SHELL_COMMAND: command };
  return spawn(shell, ['-c', 'eval "$YURTLE_SHELL_COMMAND"'], { ...options, env, windowsHide: true });
}

export function usualEditor(): string {
  return isWindows() ? 'notepad' : 'vi';
}

/** `editor` is a line for the system's shell. Gives its exit status, which is null after a signal. */
export function runEditor(editor: string, file: string, { cwd, env }: Options): number | null {
  const options = { cwd, stdio: 'inherit' } as const;
  // The path is never part of the shell's text, where a `$` or a `%` in it would be read.
  return isWindows()
    ? spawnSync(`${editor} "%YURTLE_EDITED_FILE%"`, {
        ...options,
        env: { ...env, YURTLE_EDITED_FILE: file, NoDefaultCurrentDirectoryInExePath: '1' },
        shell: true,
      }).status
    : spawnSync('sh', ['-c', `${editor} "$@"`, 'editor', file], { ...options, env }).status;
}

/** Git's installer leaves `sh` off the PATH. The one in `bin` brings `grep` and the other tools along. */
function windowsShell(): string | undefined {
  const helpers = spawnSync(...gitCommand(['--exec-path']), { encoding: 'utf8', windowsHide: true }).stdout?.trim();
  const ofGit = helpers ? ['bin', 'usr/bin'].map((folder) => resolve(helpers, '../../..', folder, 'sh.exe')) : [];
  return ofGit.find(isFile) ?? findOnWindows('sh', process.env, ['.exe']);
}
