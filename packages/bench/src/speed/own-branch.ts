// The same board on its own branch.
import { appendFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { git, setUpClone } from './generate.ts';
import { dailyJobs } from './jobs.ts';
import { type Job, ours } from './measure.ts';

export const OWN = ', own branch';

/** A remote whose branch `kanban` holds the board of a generated repository. `author` is a clone that has it checked out. */
export function ownRemote(board: string, remote: string, author: string): void {
  git(board, 'init', '--bare', '--initial-branch', 'main', remote);
  git(remote, 'config', 'gc.auto', '0');
  git(board, 'clone', '.', author);
  setUpClone(author);
  appendFileSync(join(author, '.kanban/config.yaml'), '  sync:\n    own_branch: kanban\n    refresh: false\n');
  git(author, 'commit', '--message', 'Move the board to its own branch', '.kanban');
  git(author, 'push', remote, 'main:kanban');
}

export function cloneOf(remote: string, folder: string): string {
  git(remote, 'clone', '.', folder);
  setUpClone(folder);
  return folder;
}

/** `isMain`: the size at which every read is timed, and not only those that must not grow. */
export function ownBranchJobs(board: string, place: (name: string) => string, isMain: boolean): Job[] {
  const [remote, author] = [place('own.git'), place('own-author')];
  ownRemote(board, remote, author);
  const reader = cloneOf(remote, place('own-read'));
  const fetcher = cloneOf(remote, place('own-fetched'));
  const folder = join(author, 'kanban-work/features');
  const names = readdirSync(folder);
  const editTen = (round: number): void => {
    const files = names.slice(round * 10, round * 10 + 10).map((name) => join(folder, name));
    for (const file of files) appendFileSync(file, `\nFetch ${round}\n`);
    git(author, 'commit', '--message', 'Edit ten items', '--', ...files);
    git(fetcher, 'fetch', author, 'main:refs/remotes/origin/kanban');
  };
  const ofFifty = ['list', '--status', 'ready', '--priority', 'high', '--limit', '50'];
  const jobs: Job[] = [
    ...dailyJobs(reader).filter(({ name }) => name !== 'filtered list' && (isMain || !/^(list|SPARQL)/.test(name))),
    { name: 'prime', cwd: reader, command: () => ours('prime', '--agent', 'dev-3'), repeats: 3 },
    { name: 'filtered list of 50', cwd: reader, command: () => ours(...ofFifty), repeats: 3 },
    { name: 'show after a fetch', cwd: fetcher, command: () => ours('show', 'FEAT-100'), prepare: editTen },
    ...pushedJobs(cloneOf(remote, place('own-written')), 'FEAT-101', ''),
  ];
  return jobs.map((job) => ({ ...job, name: job.name + OWN }));
}

/** What a pushed write is compared with. The first create makes the item that is moved. */
export function emptyOwnBranchJobs(empty: string, place: (name: string) => string): Job[] {
  ownRemote(empty, place('own-empty.git'), place('own-empty-author'));
  const clone = cloneOf(place('own-empty.git'), place('own-empty'));
  return pushedJobs(clone, 'TASK-001', ` on an empty board${OWN}`);
}

function pushedJobs(cwd: string, id: string, suffix: string): Job[] {
  return [
    { name: `create${suffix}`, cwd, command: (round) => ours('create', 'task', `Pushed work ${round}`) },
    { name: `move${suffix}`, cwd, command: (round) => ours('move', id, round % 2 ? 'backlog' : 'blocked', '--force') },
  ];
}
