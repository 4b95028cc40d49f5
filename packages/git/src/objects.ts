import { blobsDirectly, filesDirectly, foldersDirectly, lineageDirectly } from './direct/walks.ts';
import { GitError } from './errors.ts';
import { fetchMissing } from './partial.ts';
import { query, queryBelow, queryLine, querySoon } from './query.ts';
import type { Repository } from './repository.ts';
import type { TreeFile } from './tree-file.ts';

const DIFF_TREE = ['diff-tree', '-r', '-z', '--no-renames', '--no-abbrev'];

/** The commit that a revision names, or the last one on HEAD by the end of a `YYYY-MM-DD` day. */
export function resolveCommit(repository: Repository, revision: string): string | undefined {
  // Unlike rev-parse, cat-file takes the name as input and so can never read it as an option.
  const [answer = ''] = query(repository, ['cat-file', '--batch-check'], `${revision}^{commit}\n`)
    .toString()
    .split('\n');
  const commit = /^([0-9a-f]+) commit \d+$/.exec(answer)?.[1];
  if (commit || !/^\d{4}-\d\d-\d\d$/.test(revision)) return commit;
  return queryLine(repository, ['rev-list', '-1', '--first-parent', `--before=${revision} 23:59:59`, 'HEAD']);
}

/** The newest commit that two share. */
export function mergeBase(repository: Repository, a: string, b: string): string | undefined {
  return lineageDirectly(repository, a, b)?.[0] ?? queryLine(repository, ['merge-base', a, b]);
}

/** Every file of a commit at or below these paths. The path '' is the whole tree. */
export function listFiles(repository: Repository, commit: string, paths: string[]): TreeFile[] {
  const known = filesDirectly(repository, commit, paths);
  if (known) return known;
  const output = queryBelow(repository, ['ls-tree', '-r', '-z', commit], paths);
  const files: TreeFile[] = [];
  // Each entry is `<6-digit mode> blob <hash>\t<path>`; a submodule has `commit` for `blob`.
  for (const entry of output.toString().split('\0')) {
    if (!entry.startsWith('blob ', 7)) continue;
    const tab = entry.indexOf('\t');
    files.push({ path: entry.slice(tab + 1), hash: entry.slice(12, tab), isLink: entry.startsWith('120000') });
  }
  return files;
}

/** The files that differ between two commits, as the second has them. One that it lacks has the hash ''. */
export function changedFiles(repository: Repository, from: string, to: string): TreeFile[] {
  return parseDiff(query(repository, [...DIFF_TREE, from, to]));
}

/** As `changedFiles`, while the caller does something else. Undefined if git fails. */
export async function changedFilesSoon(
  repository: Repository,
  from: string,
  to: string,
): Promise<TreeFile[] | undefined> {
  const output = await querySoon(repository, [...DIFF_TREE, from, to]);
  return output && parseDiff(output);
}

function parseDiff(output: Buffer): TreeFile[] {
  const parts = output.toString().split('\0');
  const files: TreeFile[] = [];
  // Each is `:<old mode> <mode> <old hash> <hash> <letter>` and then its path.
  for (let index = 0; index + 1 < parts.length; index += 2) {
    const [, mode = '', , hash = ''] = (parts[index] as string).split(' ');
    files.push({ path: parts[index + 1] as string, hash: /^1[02]/.test(mode) ? hash : '', isLink: mode === '120000' });
  }
  return files;
}

/** The names of the folders directly in one folder of a commit, each ending in `/`. */
export function listFolders(repository: Repository, commit: string, folder: string): string[] {
  const known = foldersDirectly(repository, commit, folder);
  if (known) return known;
  const lead = folder && `${folder}/`;
  const paths = query(repository, ['ls-tree', '-d', '--name-only', '-z', commit, '--', lead || '.']).toString();
  return paths.split('\0').flatMap((path) => (path.length > lead.length ? `${path.slice(lead.length)}/` : []));
}

/** The contents of many blobs, by hash, from at most one process. */
export function readBlobs(repository: Repository, hashes: string[]): Map<string, Uint8Array> {
  const known = blobsDirectly(repository, hashes);
  if (known) return known;
  const blobs = new Map<string, Uint8Array>();
  fetchMissing(repository, hashes);
  for (const [index, bytes] of catBlobs(repository, hashes).entries()) {
    const hash = hashes[index] as string;
    if (!bytes) throw new GitError('failed', `Git cannot read the file with hash ${hash}. Run git fsck.`);
    blobs.set(hash, bytes);
  }
  return blobs;
}

/** One for each of these names of objects. Undefined where it is missing, or is no file. */
export function catBlobs(repository: Repository, names: readonly string[]): (Buffer | undefined)[] {
  const output = query(repository, ['cat-file', '--batch', '--buffer'], `${names.join('\n')}\n`);
  let offset = 0;
  return names.map(() => {
    const start = output.indexOf('\n', offset) + 1 || output.length;
    const [, type, size] = /^\w+ (\w+) (\d+)\n$/.exec(output.toString('latin1', offset, start)) ?? [];
    offset = type ? start + Number(size) + 1 : start;
    return type === 'blob' ? output.subarray(start, offset - 1) : undefined;
  });
}
