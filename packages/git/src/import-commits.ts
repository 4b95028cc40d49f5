// `git fast-import` makes any number of commits in one process, and reads only the folders that they change.
import type { Draft } from './draft.ts';
import { authorOf, tryGitAsAuthor } from './identity.ts';
import { markedMessage } from './marked-message.ts';
import type { Origin } from './origin.ts';
import { failure, git, tryGit } from './run.ts';
import { NO_HOOKS, quoted } from './syntax.ts';

/** The commits need a ref to be built on. It is reset at the end, and so never written. */
const SCRATCH_REF = 'refs/yurtle-kanban/building';
const [FILE, FOLDER] = ['100644', '040000'];
const CARRIAGE_RETURN = 13;

/** Whether git would store each file as it is. Other line ends, and files that may be for LFS, need `git add`. */
export function isPlainText({ files }: Draft): boolean {
  return [...files].every(
    ([path, bytes]) => !bytes || (/\.(md|json|ya?ml|ttl)$/.test(path) && !bytes.includes(CARRIAGE_RETURN)),
  );
}

/** Gives the last commit. Undefined if one would replace anything but a plain file, such as a folder or a script. */
export async function importCommits(
  origin: Origin,
  parent: string | undefined,
  drafts: readonly Draft[],
): Promise<string | undefined> {
  const { topLevel } = origin.repository;
  const isByUser = drafts.some(({ author }) => author === undefined);
  const [committer, user = committer] = await identities(topLevel, isByUser);
  const expected = expectedModes(drafts);
  const stream: (string | Uint8Array)[] = [];
  const addData = (bytes: Uint8Array): number => stream.push(`data ${bytes.length}\n`, bytes, '\n');
  for (const [index, draft] of drafts.entries()) {
    const other = draft.author === undefined ? undefined : authorOf(draft.author);
    const author = other ? user.replace(/^.*>/, () => `${other.name} <${other.email}>`) : user;
    stream.push(`commit ${SCRATCH_REF}\nmark :1\nauthor ${author}\ncommitter ${committer}\n`);
    addData(Buffer.from(markedMessage(draft).replaceAll('\0', '')));
    if (index === 0 && parent) stream.push(`from ${parent}\n`);
    // Asked before any change, since a changed folder has to be written out for an answer.
    if (index === 0) stream.push(Array.from(expected.keys(), (path) => `ls ${quoted(path)}\n`).join(''));
    for (const [path, bytes] of draft.files) if (!bytes) stream.push(`D ${quoted(path)}\n`);
    for (const [path, bytes] of draft.files) {
      if (!bytes) continue;
      stream.push(`M ${FILE} inline ${quoted(path)}\n`);
      addData(bytes);
    }
  }
  stream.push(`\nget-mark :1\nreset ${SCRATCH_REF}\n\ndone\n`);
  const input = Buffer.concat(stream.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));
  const settings = [...NO_HOOKS, '-c', 'core.ignoreCase=false', '-c', 'pack.compression=1'];
  const lines = (await git(topLevel, [...settings, 'fast-import', '--quiet', '--done'], { input })).split('\n');
  const fits = [...expected.values()].every((mode, index) =>
    [mode, 'missing'].includes(lines[index]?.split(' ')[0] ?? ''),
  );
  return fits ? lines.at(-1) : undefined;
}

/** Name, address and time of the committer, and of the author if wanted. */
async function identities(folder: string, withAuthor: boolean): Promise<[string, string?]> {
  if (!withAuthor) return [await identity(folder, 'COMMITTER')];
  // The listing has both, but takes a guess where git would refuse to commit. So it counts only with a set user.
  const { stdout } = await tryGit(folder, ['var', '-l']);
  const last = (key: string): string | undefined => [...stdout.matchAll(new RegExp(`^${key}=(.*)$`, 'gm'))].at(-1)?.[1];
  const both = [last('GIT_COMMITTER_IDENT'), last('GIT_AUTHOR_IDENT')];
  const isSet =
    last('user\\.name') && last('user\\.email') && both.every((each) => /^[^<\s].* <[^>]+> \d/.test(each ?? ''));
  return isSet ? (both as [string, string]) : Promise.all([identity(folder, 'COMMITTER'), identity(folder, 'AUTHOR')]);
}

async function identity(folder: string, role: 'AUTHOR' | 'COMMITTER'): Promise<string> {
  const outcome = await tryGitAsAuthor(folder, ['var', `GIT_${role}_IDENT`]);
  if (outcome.status !== 0) throw failure('var', outcome);
  return outcome.stdout.trimEnd();
}

/** What the files and the folders above them should be, where they exist. */
function expectedModes(drafts: readonly Draft[]): Map<string, string> {
  const modes = new Map<string, string>();
  for (const path of drafts.flatMap(({ files }) => [...files.keys()])) {
    for (const { index } of path.matchAll(/\//g)) modes.set(path.slice(0, index), FOLDER);
    modes.set(path, FILE);
  }
  return modes;
}
