import { posix, resolve } from 'node:path';
import { type Config, isScannedPath, SETTINGS_FOLDERS, workPathsOf } from '@yurtle-kanban/board';
import { commitsBetween, commitsTouching, type LoggedCommit } from '@yurtle-kanban/git/code';
import { GitError, pathInRepository, type Repository } from '@yurtle-kanban/git/locate';
import { branchOfRef, branchTips, shallowEnds, shortRef } from '@yurtle-kanban/git/read';
import { wordsWithIds } from '@yurtle-kanban/ids';
import { type Header, type Mention, mentionFileOf, mentionsOf, searchedOf } from './mention-file.ts';

interface Place {
  root: string;
  repository: Repository;
  config: Config;
}

/** Reads only the commits that came or went since the known file was made. */
export async function updatedMentions(place: Place, header: Header, known: Buffer | undefined): Promise<Buffer> {
  const { ownBranch, idBranch } = place.config.sync;
  const refs = [...branchTips(place.repository)].filter(([ref]) => ![ownBranch, idBranch].includes(branchOfRef(ref)));
  const now = { tips: [...new Set(refs.map(([, commit]) => commit))], shallowEnds: shallowEnds(place.repository) };
  const branches = refs
    .map(([ref]) => ref)
    .sort()
    .map((ref) => ({ words: wordsWithIds(branchOfRef(ref)).join(' '), branch: shortRef(ref) }))
    .filter(({ words }) => words !== '');

  const before = known && searchedOf(known);
  const updated =
    before?.shallowEnds === now.shallowEnds &&
    (await commitMentions(place, now.tips, before.tips, mentionsOf(known as Buffer)).catch((error) => {
      // Git may have thrown an old tip away.
      if (!(error instanceof GitError)) throw error;
    }));
  return mentionFileOf(header, now, [...branches, ...(updated || (await commitMentions(place, now.tips, [], [])))]);
}

async function commitMentions(place: Place, tips: string[], oldTips: string[], old: Mention[]): Promise<Mention[]> {
  const came = await commitsBetween(place.repository, oldTips, without(tips, oldTips));
  // A branch that only grew has lost nothing, and needs no second search.
  const leftBehind = without(oldTips, [...tips, ...came.flatMap(({ parents }) => parents)]);
  const went = new Set((await commitsBetween(place.repository, tips, leftBehind)).map(({ commit }) => commit));
  const kept = old.filter((each) => 'commit' in each && !went.has(each.commit.commit));
  return [...(await codeAmong(place, came)), ...kept];
}

async function codeAmong(place: Place, commits: readonly LoggedCommit[]): Promise<Mention[]> {
  const naming = commits
    .map((each) => ({ ...each, words: [...new Set(wordsWithIds(`${each.subject}\n${each.body}`))].join(' ') }))
    .filter(({ words }) => words !== '');
  return (await withoutBoardCommits(place, naming)).map(({ words, commit, author, at, subject }) => ({
    words,
    commit: { commit, author, at, subject },
  }));
}

/** Leaves out the commits that change only the board. */
export async function withoutBoardCommits<Commit extends LoggedCommit>(
  { root, repository, config }: Place,
  commits: readonly Commit[],
): Promise<Commit[]> {
  const made = commits.filter(({ isBuilt }) => !isBuilt);
  const folders = [...workPathsOf(config), ...SETTINGS_FOLDERS].flatMap(
    (folder) => pathInRepository(repository, resolve(root, folder)) ?? [],
  );
  const hashes = made.map(({ commit }) => commit);
  const touching = await commitsTouching(repository, hashes, folders);
  const top = `/${pathInRepository(repository, root) ?? ''}`;
  return made.filter(({ commit }) => {
    const paths = touching.get(commit) ?? [];
    return paths.length === 0 || !paths.every((path) => isBoardFile(config, posix.relative(top, `/${path}`)));
  });
}

/** A board's folder may hold code too, such as the scripts of an experiment. */
function isBoardFile(config: Config, path: string): boolean {
  if (isScannedPath(config, path) || SETTINGS_FOLDERS.some((folder) => path.startsWith(folder))) return true;
  const isInBoard = workPathsOf(config).some((folder) => folder !== '' && path.startsWith(folder));
  return isInBoard && /\/(attachments\/|runs\/.*\.(ya?ml|json)$|\.gitkeep$)/.test(path);
}

function without(all: readonly string[], unwanted: readonly string[]): string[] {
  const set = new Set(unwanted);
  return all.filter((each) => !set.has(each));
}
