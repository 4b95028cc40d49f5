import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { link } from '@yurtle-kanban/system';
import type { Origin } from './origin.ts';
import { git } from './run.ts';
import { quoted } from './syntax.ts';

/** What a git folder holds of one repository's state. The rest, such as hooks and tools' data, can be shared. */
export const GIT_STATE =
  /^([A-Z_]+|(shared)?index.*|objects|refs|packed-refs|reftable|logs|config.*|shallow|worktrees|rebase-.*|sequencer|gc\..*|.*\.lock|lint-staged.*|yurtle-kanban)$/;

/**
 * Makes a repository that reads the objects and settings of the real one, and has copies of its refs. So nothing that
 * a hook does with git there, be it a stash, a reset or a collection of garbage, reaches the real one.
 */
export async function makeStageRepository(
  { repository, hooksFolder }: Origin,
  gitDir: string,
  head: { branch: string | undefined; commit: string | undefined; hashLength: number },
): Promise<void> {
  const { topLevel, commonDir } = repository;
  const write = (name: string, lines: string[]): void => writeFileSync(join(gitDir, name), `${lines.join('\n')}\n`);
  for (const folder of ['objects/info', 'refs']) mkdirSync(join(gitDir, folder), { recursive: true });
  write('objects/info/alternates', [join(commonDir, 'objects')]);
  if (existsSync(join(commonDir, 'shallow'))) copyFileSync(join(commonDir, 'shallow'), join(gitDir, 'shallow'));
  for (const name of readdirSync(commonDir)) if (!GIT_STATE.test(name)) link(join(commonDir, name), join(gitDir, name));

  const ownRef = `refs/heads/${head.branch ?? 'main'}`;
  const listing = ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/heads', 'refs/remotes', 'refs/tags'];
  const others = (await git(topLevel, listing)).split('\n').filter((line) => line && !line.endsWith(` ${ownRef}`));
  const refs = head.commit ? [...others, `${head.commit} ${ownRef}`] : others;
  if (refs.length > 0) write('packed-refs', refs);
  write('HEAD', [head.branch === undefined && head.commit ? head.commit : `ref: ${ownRef}`]);

  // Git takes a repository's format and working tree from this file alone, never from one that it includes.
  write('config', [
    `[include]\npath = ${quoted(join(commonDir, 'config'))}`,
    `path = ${quoted(join(repository.gitDir, 'config.worktree'))}`,
    '[core]\nrepositoryFormatVersion = 1\nbare = false\nsparseCheckout = false\nsplitIndex = false\nfsmonitor = false',
    `hooksPath = ${quoted(hooksFolder)}\nexcludesFile = ${quoted(join(gitDir, 'BORROWED'))}`,
    '[gc]\nauto = 0\n[maintenance]\nauto = false',
    head.hashLength === 64 ? '[extensions]\nobjectFormat = sha256' : '',
  ]);
}
