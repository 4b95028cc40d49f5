import { statSync } from 'node:fs';
import { delimiter, dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { isWindows } from './platform.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Windows takes 32,767 characters in one command line, and the others at least a million. */
const ARGUMENT_CHARACTERS = { windows: 24_000, others: 200_000 };

/** Git's program and its first arguments. Without that setting, git on Windows refuses paths over 260 characters. */
export function gitCommand(args: readonly string[]): [program: string, args: string[]] {
  return [programPath('git'), isWindows() ? ['-c', 'core.longpaths=true', ...args] : [...args]];
}

/** Parts arguments into as few groups as fit into one command line each. There is always one. */
export function inCommandLines(words: readonly string[]): string[][] {
  const groups: string[][] = [[]];
  let length = 0;
  for (const word of words) {
    if (length > ARGUMENT_CHARACTERS[isWindows() ? 'windows' : 'others']) {
      groups.push([]);
      length = 0;
    }
    groups.at(-1)?.push(word);
    length += word.length + '"" '.length;
  }
  return groups;
}

/**
 * How to name an installed program when starting it. Windows looks for a bare name in the working folder first, where
 * anyone who can push could have put a `git.exe`.
 */
export function programPath(name: string): string {
  if (!isWindows()) return name;
  return findOnWindows(name, process.env, ['.exe']) ?? missingProgram(name);
}

/** A path whose start fails as that of a program that is not installed does. */
export function missingProgram(name: string): string {
  return join(dirname(process.execPath), 'not-installed', `${name}.exe`);
}

/** The file that a command's first word means. A path counts from `cwd`; a bare name is looked for only on the PATH. */
export function findOnWindows(
  word: string,
  env: Environment,
  endings: readonly string[] = (variable(env, 'PATHEXT') ?? '.com;.exe;.bat;.cmd').toLowerCase().split(';'),
  cwd = '.',
): string | undefined {
  const isPath = /[\\/]/.test(word);
  const onPath = (variable(env, 'PATH') ?? '').split(delimiter).map((folder) => folder.replaceAll('"', ''));
  const stems = isPath ? [resolve(cwd, word)] : onPath.filter(isAbsolute).map((folder) => join(folder, word));
  // Beside `tool.cmd`, npm puts a script `tool` that only Git Bash can run.
  const tried = [...(extname(word) ? [''] : []), ...endings.filter(Boolean), ...(isPath ? [''] : [])];
  return stems.flatMap((stem) => tried.map((ending) => stem + ending)).find(isFile);
}

/** Windows ignores the case of variables' names, but a copy of `process.env` does not. */
function variable(env: Environment, name: string): string | undefined {
  return env[name] ?? Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // The PATH may name a drive that is gone, or a folder that is not ours.
    return false;
  }
}
