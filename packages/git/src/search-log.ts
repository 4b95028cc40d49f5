import { runOnCode } from './client.ts';
import { WRITE_ID } from './landed.ts';
import { query } from './query.ts';
import type { Repository } from './repository.ts';

export interface LoggedCommit {
  commit: string;
  parents: string[];
  author: string;
  /** The author date, ISO with its offset. */
  at: string;
  subject: string;
  body: string;
  /** Whether `buildCommit` made it. */
  isBuilt: boolean;
}

/** The user's settings must not change what is parsed here. */
const LOG = ['log', '--stdin', '-z', '--no-show-signature', '--no-notes', '--no-color', '--encoding=UTF-8'];
const FEW_COMMITS = 100;
const FIELDS = ['%H', '%P', '%an', '%aI', '%s', '%b'];

/** The commits that `tips` reach and `known` do not, children first. */
export async function commitsBetween(
  repository: Repository,
  known: readonly string[],
  tips: readonly string[],
): Promise<LoggedCommit[]> {
  if (tips.length === 0) return [];
  const revisions = [...tips, ...known.map((commit) => `^${commit}`)];
  const args = [...LOG, '--date-order', `--format=${FIELDS.join('%x00')}`];
  const fields = (await readLog(repository, args, revisions, known.length > 0)).split('\0');
  return Array.from({ length: Math.floor(fields.length / FIELDS.length) }, (_, index) => {
    const start = index * FIELDS.length;
    const [commit = '', parents = '', author = '', at = '', subject = '', body = ''] = fields.slice(
      start,
      start + FIELDS.length,
    );
    // A squashed branch quotes the messages of its commits, so only a body that is the trailer's own counts.
    const isBuilt = body.startsWith(`${WRITE_ID}: `);
    return { commit, parents: parents.split(' '), author, at, subject, body, isBuilt };
  });
}

/** Of these commits, those that change something in the folders, each with all the paths that it changes. */
export async function commitsTouching(
  repository: Repository,
  commits: readonly string[],
  folders: readonly string[],
): Promise<Map<string, string[]>> {
  const touching = new Map<string, string[]>();
  if (commits.length === 0 || folders.length === 0) return touching;
  const names = ['--no-walk', '--root', '--full-diff', '--name-only', '--no-renames', '--no-follow', '--format=/%H'];
  const lines = [...commits, '--', ...folders.map((folder) => `:(literal)${folder || '.'}`)];
  let paths: string[] = [];
  for (const field of (await readLog(repository, [...LOG, ...names], lines, commits.length <= FEW_COMMITS)).split(
    '\0',
  )) {
    // No path starts with a slash.
    if (field.startsWith('/')) {
      paths = [];
      touching.set(field.slice(1), paths);
    } else if (field !== '') paths.push(field.replace(/^\n/, ''));
  }
  return touching;
}

/** The first `show` after each commit makes a short search, which takes less time than loading simple-git does. */
async function readLog(repository: Repository, args: string[], lines: string[], isShort: boolean): Promise<string> {
  const input = `${lines.join('\n')}\n`;
  return isShort
    ? query(repository, ['--no-literal-pathspecs', ...args], input).toString()
    : runOnCode(repository, args, input);
}
