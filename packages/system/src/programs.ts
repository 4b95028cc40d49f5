import { statSync } from 'node:fs';
import { delimiter, extname, isAbsolute, join, resolve } from 'node:path';
import { isWindows } from './platform.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Git's program and its first arguments. Without that setting, git on Windows refuses paths over 260 characters. */
export function gitCommand(args: readonly string[]): [program: string, args: string[]] {
  return [programPath('git'), isWindows() ? ['-c', 'core.longpaths=true', ...args] : [...args]];
}

/**
 * How to name an installed program when starting it. Windows looks for a bare name in the working folder first, where
 * anyone who can push could have put a `git.exe`.
 */
export function programPath(name: string): string {
  if (!isWindows()) return name;
  // Where it is missing, this path fails as a missing program does.
  return findOnWindows(name, process.env, ['.exe']) ?? resolve(process.execPath, `${name}.exe`);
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
