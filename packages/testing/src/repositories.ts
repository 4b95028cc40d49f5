import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, makeFolder } from './folders.ts';

export function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trimEnd();
}

/** A repository whose user is `tester`. The files, if there are any, are its first commit. */
export function makeRepository(files: Files = {}, branch = 'main'): string {
  const folder = makeFolder(files);
  git(folder, 'init', '--quiet', '--initial-branch', branch);
  setUser(folder, 'tester');
  if (Object.keys(files).length > 0) commitAll(folder, 'Add the board');
  return folder;
}

/** A bare repository on disk that holds the files. */
export function makeRemote(files: Files = {}, branch = 'main'): string {
  const remote = makeFolder();
  git(remote, 'init', '--quiet', '--bare', '--initial-branch', branch);
  if (Object.keys(files).length > 0) git(makeRepository(files, branch), 'push', '--quiet', remote, branch);
  return remote;
}

export function makeClone(remote: string, user = 'tester', ...cloneFlags: string[]): string {
  const folder = makeFolder();
  git(folder, 'clone', '--quiet', ...cloneFlags, `file://${remote}`, '.');
  setUser(folder, user);
  return folder;
}

export function commitAll(folder: string, message: string): void {
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message', message);
}

function setUser(folder: string, name: string): void {
  const [user, email] = [name, `${name}@example.com`].map((text) => JSON.stringify(text));
  appendFileSync(join(folder, '.git/config'), `[user]\n\tname = ${user}\n\temail = ${email}\n`);
}
