import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, makeFolder, writeFiles } from './folders.ts';

const EMPTY_FOLDERS = ['hooks', 'objects/info', 'objects/pack', 'refs/heads', 'refs/tags'];
const newSettings = new Map<boolean, string>();

export function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trimEnd();
}

/** A repository whose user is `tester`. The files, if there are any, are its first commit. */
export function makeRepository(files: Files = {}, branch = 'main'): string {
  const folder = makeFolder(files);
  initialise(join(folder, '.git'), branch);
  setUser(folder, 'tester');
  if (Object.keys(files).length > 0) commitAll(folder, 'Add the board');
  return folder;
}

/** A bare repository on disk that holds the files. */
export function makeRemote(files: Files = {}, branch = 'main'): string {
  const remote = makeFolder();
  initialise(remote, branch, true);
  if (Object.keys(files).length === 0) return remote;
  const user = ['-c', 'user.name=tester', '-c', 'user.email=tester@example.com', '-c', 'core.logAllRefUpdates=false'];
  commitAll(makeFolder(files), 'Add the board', ...user, `--git-dir=${remote}`, '--work-tree=.');
  for (const name of ['index', 'COMMIT_EDITMSG']) rmSync(join(remote, name));
  return remote;
}

export function makeClone(remote: string, user = 'tester', ...cloneFlags: string[]): string {
  const folder = makeFolder();
  git(folder, 'clone', '--quiet', ...cloneFlags, `file://${remote}`, '.');
  setUser(folder, user);
  return folder;
}

export function commitAll(folder: string, message: string, ...gitFlags: string[]): void {
  git(folder, ...gitFlags, 'add', '--all');
  git(folder, ...gitFlags, 'commit', '--quiet', '--message', message);
}

/** Starting processes is much of the tests' time, so `git init` runs once for each kind of repository. */
function initialise(gitDir: string, branch: string, isBare = false): void {
  if (!newSettings.has(isBare)) {
    const folder = makeFolder();
    git(folder, 'init', '--quiet', ...(isBare ? ['--bare'] : []));
    newSettings.set(isBare, readFileSync(join(folder, isBare ? 'config' : '.git/config'), 'utf8'));
  }
  writeFiles(gitDir, {
    HEAD: `ref: refs/heads/${branch}\n`,
    config: newSettings.get(isBare) as string,
    'info/exclude': '',
  });
  for (const folder of EMPTY_FOLDERS) mkdirSync(join(gitDir, folder), { recursive: true });
}

function setUser(folder: string, name: string): void {
  const [user, email] = [name, `${name}@example.com`].map((text) => JSON.stringify(text));
  appendFileSync(join(folder, '.git/config'), `[user]\n\tname = ${user}\n\temail = ${email}\n`);
}
