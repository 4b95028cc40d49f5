import { posix } from 'node:path';

/** A folder as the board compares it: normalised, ending in `/`, and empty for the root. */
export function asFolder(path: string): string {
  const folder = posix.normalize(`${path.replaceAll('\\', '/')}/`);
  return folder === './' ? '' : folder;
}

/** As `asFolder`, with a leading `~` read as the home folder. */
export function asFolderFrom(home: string, path: string): string {
  return asFolder(path.replace(/^~(?=$|[\\/])/, () => home));
}

export function isOutsideRoot(path: string): boolean {
  return path.startsWith('../') || posix.isAbsolute(path) || /^[A-Za-z]:\//.test(path);
}

export function isInside(folder: string, path: string): boolean {
  return path.startsWith(folder) && (folder !== '' || !isOutsideRoot(path));
}

/** The folder of a file, ending in `/`. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isTemplate(path: string): boolean {
  return nameOf(path).startsWith('_TEMPLATE');
}

/** A Markdown file's name without `.md`. */
export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1, -'.md'.length);
}

const matchers = new Map<string, RegExp>();

/** Tests whole paths against shell patterns in which `*` also matches `/`. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const key = patterns.join('\0');
  const matcher = matchers.get(key) ?? new RegExp(patterns.map(patternSource).join('|'), 's');
  matchers.set(key, matcher);
  return (path) => matcher.test(path);
}

function patternSource(pattern: string): string {
  const source = pattern.replace(/\*+|\[!?(?:[a-z]-[a-z]|\d-\d|\w)+\]|[^\w/]/gi, (part) => {
    if (part.startsWith('*')) return '.*';
    if (part === '?') return '.';
    return part.length > 1 && isValidClass(part) ? part.replace('[!', '[^') : part.replace(/[^\w/]/g, '\\$&');
  });
  // An open end needs no `.*`, which would be retried at every position.
  return `^${source}$`.replace(/^\^\.\*/, '').replace(/\.\*\$$/, '');
}

function isValidClass(set: string): boolean {
  return [...set.matchAll(/(\w)-(\w)/g)].every(([, low = '', high = '']) => low <= high);
}
