// Git keeps what was lately written or fetched as one file per object. Reading a few is much quicker than starting git.
import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import type { Repository } from './repository.ts';

const MOST_BYTES = 2 ** 20;
const MOST_STEPS = 20;

/** Undefined for an object that is packed, large, damaged or of another type. Git then has the answer. */
export function readLoose(
  { commonDir }: Repository,
  type: 'blob' | 'tree' | 'commit',
  hash: string,
): Buffer | undefined {
  let file: number | undefined;
  try {
    file = openSync(join(commonDir, 'objects', hash.slice(0, 2), hash.slice(2)), 'r');
    if (fstatSync(file).size > MOST_BYTES) return undefined;
    const object = inflateSync(readFileSync(file), { maxOutputLength: MOST_BYTES, chunkSize: 2048 });
    const content = object.subarray(object.indexOf(0) + 1);
    const header = object.toString('latin1', 0, object.length - content.length);
    return header === `${type} ${content.length}\0` ? content : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/**
 * A name for a commit's file that starts as far down its path as loose objects lead, such as `TREE:config.yaml`.
 * Commits that give the same name have the same file. Undefined if the commit surely has none.
 */
export function nearestName(repository: Repository, commit: string, path: string): string | undefined {
  let hash = readCommit(repository, commit).tree;
  if (!hash) return `${commit}:${path}`;
  const parts = path.split('/');
  for (const [depth, part] of parts.entries()) {
    const tree = readLoose(repository, 'tree', hash);
    if (!tree) return `${hash}:${parts.slice(depth).join('/')}`;
    hash = entryIn(tree, part, commit.length / 2);
    if (!hash) return undefined;
  }
  return hash;
}

/** Whether a few loose commits lead from one commit down to the other. False says nothing. */
export function followsLoosely(repository: Repository, commit: string, ancestor: string): boolean {
  let reached: string | undefined = commit;
  for (let steps = 0; reached && reached !== ancestor && steps < MOST_STEPS; steps++)
    reached = readCommit(repository, reached).parent;
  return reached === ancestor;
}

function readCommit(repository: Repository, commit: string): Record<'tree' | 'parent', string | undefined> {
  const text = readLoose(repository, 'commit', commit)?.toString('latin1') ?? '';
  const [, tree, parent] = /^tree (\w+)\n(?:parent (\w+)\n)?/.exec(text) ?? [];
  return { tree, parent };
}

/** Each entry is `<mode> <name>\0<hash as bytes>`. */
function entryIn(tree: Buffer, name: string, hashBytes: number): string | undefined {
  for (let start = 0; start < tree.length; ) {
    const nameEnd = tree.indexOf(0, start);
    if (nameEnd < 0) break;
    const end = nameEnd + 1 + hashBytes;
    if (tree.toString('utf8', tree.indexOf(' ', start) + 1, nameEnd) === name)
      return tree.toString('hex', nameEnd + 1, end);
    start = end;
  }
  return undefined;
}
