import { workPathsOf } from '../config/boards.ts';
import { ALLOCATIONS_FILE } from '../config/files.ts';
import type { Config } from '../config/model.ts';
import { isInside, isOutsideRoot } from '../paths.ts';
import { shellWord } from '../shell/index.ts';

export const DRIVER_SETTING = 'merge.yurtle.driver';

/**
 * The shell command that git runs to merge a file. It tries this program, then the one on the PATH, then git's own
 * merge. Only the answer on stdout counts, as an older tool of the same name, or a crash, has exit codes too.
 */
export function driverCommand(program: readonly string[]): string {
  // Git fills in the placeholders, and reads %% as a percent sign.
  const words = program.map((word) => shellWord(word).replaceAll('%', '%%'));
  return [
    'attempt() { case $("$@" merge-driver run -- %O %A %B %L %P) in clean) exit 0;; conflict) exit 1;; esac; }',
    ...(words.length > 0 ? [`test -x ${words[0]} && test -f ${words.at(-1)} && attempt ${words.join(' ')}`] : []),
    'command -v yurtle-kanban >/dev/null && attempt yurtle-kanban',
    'git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B',
  ].join('; ');
}

/** The lines that a project's `.gitattributes` still needs, to send the board's files to the driver. */
export function missingAttributes(config: Config, attributes: string): string[] {
  const present = new Set(attributes.split('\n').map((line) => line.trim()));
  const folders = workPathsOf(config).filter((folder) => !isOutsideRoot(folder));
  const outermost = folders.filter((folder) => !folders.some((other) => other !== folder && isInside(other, folder)));
  return [...outermost.map((folder) => `/${folder.replace(/[*?[\\]/g, '\\$&')}**/*.md`), `/${ALLOCATIONS_FILE}`]
    .map((pattern) => `${/[\s"]/.test(pattern) ? JSON.stringify(pattern) : pattern} merge=yurtle`)
    .filter((line) => !present.has(line));
}
