// Small questions about commits, answered from git's files. Each gives undefined where git has to be asked.
import type { Repository } from '../repository.ts';
import { shallowEnds } from '../tips.ts';
import type { TreeFile } from '../tree-file.ts';
import { directly, MOST_OBJECTS, type ReadObject } from './object-files.ts';

interface Entry {
  mode: string;
  name: string;
  hash: string;
}

const [FOLDER, SUBMODULE, LINK] = ['40000', '160000', '120000'];
const MOST_STEPS = 8;
/** Git has its own ideas about dots, backslashes and accents. */
const PLAIN_NAME = /^(?!\.\.?$)[ -[\]-~]+$/;

export function blobsDirectly(repository: Repository, hashes: readonly string[]): Map<string, Uint8Array> | undefined {
  if (hashes.length > MOST_OBJECTS) return undefined;
  return directly(repository, (read) => new Map(hashes.map((hash) => [hash, read('blob', hash)])));
}

export function filesDirectly(
  repository: Repository,
  commit: string,
  paths: readonly string[],
): TreeFile[] | undefined {
  if (paths.length === 0 || !paths.every(isPlain)) return undefined;
  const wanted = new Set(paths);
  const above = new Set(paths.flatMap((path) => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))));
  return directly(repository, (read) => {
    const files: TreeFile[] = [];
    const walk = (tree: string, lead: string, isWhole: boolean): void => {
      for (const { mode, name, hash } of entriesOf(read, tree)) {
        const path = lead + name;
        const isWanted = isWhole || wanted.has(path);
        if (mode === FOLDER && (isWanted || above.has(path))) walk(hash, `${path}/`, isWanted);
        else if (isWanted && mode !== SUBMODULE) files.push({ path, hash, isLink: mode === LINK });
      }
    };
    walk(commitOf(read, commit).tree, '', wanted.has(''));
    return files;
  });
}

export function foldersDirectly(repository: Repository, commit: string, folder: string): string[] | undefined {
  if (!isPlain(folder)) return undefined;
  return directly(repository, (read) => {
    let entries = entriesOf(read, commitOf(read, commit).tree);
    for (const part of folder ? folder.split('/') : []) {
      const entry = entries.find(({ name, mode }) => name === part && mode === FOLDER);
      entries = entry ? entriesOf(read, entry.hash) : [];
    }
    return entries.flatMap(({ mode, name }) => (mode === FOLDER || mode === SUBMODULE ? `${name}/` : []));
  });
}

/** The older and the newer of two commits, if a few first parents lead from one to the other. */
export function lineageDirectly(repository: Repository, a: string, b: string): [string, string] | undefined {
  // There, git does not see all the parents that a commit names.
  if (shallowEnds(repository)) return undefined;
  return directly(repository, (read) => {
    const parentOf = (commit: string | undefined): string | undefined => commit && commitOf(read, commit).parent;
    let [belowA, belowB] = [parentOf(a), parentOf(b)];
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      if (a === b || belowB === a) return [a, b];
      if (belowA === b) return [b, a];
      [belowA, belowB] = [parentOf(belowA), parentOf(belowB)];
    }
    return undefined;
  });
}

function isPlain(path: string): boolean {
  return path === '' || path.split('/').every((name) => PLAIN_NAME.test(name));
}

function commitOf(read: ReadObject, commit: string): { tree: string; parent: string | undefined } {
  const [, tree = '', parent] =
    /^tree (\w+)\n(?:parent (\w+)\n)?/.exec(read('commit', commit).toString('latin1')) ?? [];
  return { tree, parent };
}

/** Each is `<mode> <name>\0<hash as bytes>`. */
function entriesOf(read: ReadObject, hash: string): Entry[] {
  const tree = read('tree', hash);
  const entries: Entry[] = [];
  for (let start = 0; start < tree.length; ) {
    const [space, zero] = [tree.indexOf(32, start), tree.indexOf(0, start)];
    const mode = tree.toString('latin1', start, space);
    if (zero < space || !/^(40000|1[026]0\d{3})$/.test(mode)) throw new Error('Another mode');
    start = zero + 1 + hash.length / 2;
    entries.push({ mode, name: tree.toString('utf8', space + 1, zero), hash: tree.toString('hex', zero + 1, start) });
  }
  return entries;
}
