import { extname } from 'node:path';
import { fetchMissing, isPartial } from './partial.ts';
import { query } from './query.ts';
import type { Repository } from './repository.ts';

export interface FileRevision {
  commit: string;
  author: string;
  /** The author date, ISO with its offset. */
  at: string;
  subject: string;
  /** From the top level, as of this commit. */
  path: string;
  /** Blob hashes. `before` is undefined where the file is made, `after` where it is deleted. */
  before: string | undefined;
  after: string | undefined;
}

const LOG = ['log', '-z', '--raw', '--no-abbrev', '--root', '--no-show-signature', '--format=%H%x00%an%x00%aI%x00%s'];

/** The commits that changed one file, newest first, followed across renames back to the one that made it. */
export function fileLog(repository: Repository, commit: string, path: string): FileRevision[] {
  if (isPartial(repository)) return followByHand(repository, commit, path);
  const revisions = parseLog(query(repository, [...LOG, '--follow', commit, '--', path]));
  const made = revisions.findIndex((revision) => revision.before === undefined);
  return made < 0 ? revisions : revisions.slice(0, made + 1);
}

/** Git's own `--follow` compares a new file with every other, for which a partial clone would download the code. */
function followByHand(repository: Repository, commit: string, path: string): FileRevision[] {
  const all = parseLog(query(repository, [...LOG, '--no-renames', commit, '--', path]));
  const index = all.findIndex((revision) => revision.before === undefined);
  const made = all[index];
  if (!made) return all;
  const inCommit = (...args: string[]): FileRevision[] =>
    parseLog(query(repository, [...LOG, '--no-walk', made.commit, ...args]));
  const gone = inCommit('--no-renames', '--diff-filter=D').filter((file) => extname(file.path) === extname(path));
  const pairs = gone.length > 0 ? inCommit('-M', '--', path, ...gone.map((file) => file.path)) : [];
  const renamed = pairs.find((file) => file.path === path && file.before);
  const old = renamed && gone.find((file) => file.before === renamed.before);
  if (!renamed || !old) return all.slice(0, index + 1);
  return [...all.slice(0, index), renamed, ...followByHand(repository, `${made.commit}^`, old.path)];
}

/** Each change below the paths, in any commit that a ref or a reflog leads to. No merge hides one. */
export function everyRevision(repository: Repository, paths: string[]): FileRevision[] {
  const everywhere = ['--all', '--reflog', '--full-history', '--no-renames'];
  return parseLog(query(repository, [...LOG, ...everywhere, '--', ...paths]));
}

/** For each file below the folders, the author date of the last commit to add or remove a line like `pattern`. */
export function lastLineChanges(
  repository: Repository,
  commit: string,
  folders: string[],
  pattern: string,
): Map<string, string> {
  const paths = folders.map((folder) => folder || '.');
  if (isPartial(repository)) {
    const all = parseLog(query(repository, [...LOG, '--no-renames', commit, '--', ...paths]));
    fetchMissing(
      repository,
      all.flatMap(({ before, after }) => [before ?? [], after ?? []].flat()),
    );
  }
  const revisions = parseLog(query(repository, [...LOG, '--no-renames', `-G${pattern}`, commit, '--', ...paths]));
  return new Map(revisions.toReversed().map(({ path, at }) => [path, at]));
}

/** Four fields for a commit, then for each file `:<modes> <before> <after> <status>` and one or two paths. */
function parseLog(output: Buffer): FileRevision[] {
  const fields = output.toString().split('\0');
  const revisions: FileRevision[] = [];
  for (let index = 0; index < fields.length - 1; ) {
    const [commit = '', author = '', at = '', subject = ''] = fields.slice(index, index + 4);
    for (index += 4; /^\n?:/.test(fields[index] ?? ''); index += 2) {
      const [, , before, after, status = ''] = (fields[index] ?? '').split(' ');
      if (/^[RC]/.test(status)) index++;
      // Git takes a new file that resembles an older one for a copy of it. To us it is new.
      const blobs = { before: /^[AC]/.test(status) ? undefined : before, after: status === 'D' ? undefined : after };
      revisions.push({ commit, author, at, subject, path: fields[index + 1] ?? '', ...blobs });
    }
  }
  return revisions;
}
