import { asFolder, folderOf } from '@yurtle-kanban/board';
import picomatch from 'picomatch';

const DOCUMENT = /\.(?:md|ttl|nt|trig|nq)$/i;
const NEVER_SEARCHED = new Set(['.git/', 'node_modules/']);

/**
 * The Markdown and Turtle files that each glob names, less those that a glob beginning with `!` names. A plain folder
 * stands for everything below it. `list` gives the names in a folder, those of folders ending in `/`.
 */
export function includedPaths(globs: readonly string[], list: (folder: string) => string[]): Map<string, string[]> {
  const exclusions = globs.filter((glob) => glob.startsWith('!')).map((glob) => matcher(glob.slice(1)));
  const find = (glob: string): string[] => {
    const matches = matcher(glob);
    const { base, isGlob } = picomatch.scan(normalise(glob));
    const candidates =
      !isGlob && DOCUMENT.test(base)
        ? list(folderOf(base)).map((name) => folderOf(base) + name)
        : filesBelow(asFolder(base || '.'), list);
    return candidates.filter(
      (path) => DOCUMENT.test(path) && matches(path) && !exclusions.some((excludes) => excludes(path)),
    );
  };
  return new Map(globs.filter((glob) => !glob.startsWith('!')).map((glob) => [glob, find(glob)]));
}

function matcher(glob: string): (path: string) => boolean {
  const matches = picomatch(normalise(glob) ? [normalise(glob), `${normalise(glob)}/**`] : '**');
  return (path) => matches(path);
}

function normalise(glob: string): string {
  return asFolder(glob || '.').slice(0, -1);
}

function filesBelow(start: string, list: (folder: string) => string[]): string[] {
  const files: string[] = [];
  const folders = [start];
  for (const folder of folders) {
    for (const name of list(folder))
      if (!NEVER_SEARCHED.has(name)) (name.endsWith('/') ? folders : files).push(folder + name);
  }
  return files;
}
