import { SILENCE_MS, unreachable } from './remote-faults.ts';
import { git, tryGit } from './run.ts';

/** Clones into `name` below a folder. `committer` makes the commits there, unless git knows who does. */
export async function cloneRepository(
  url: string,
  folder: string,
  name: string,
  committer: { name: string; email: string },
): Promise<void> {
  const outcome = await tryGit(folder, ['clone', '--progress', '--', url, name], { silenceMs: SILENCE_MS });
  if (outcome.status !== 0) throw unreachable('the repository to clone', outcome);
  for (const [key, value] of Object.entries(committer)) {
    const { status } = await tryGit(folder, ['-C', name, 'config', `user.${key}`]);
    if (status !== 0) await git(folder, ['-C', name, 'config', `user.${key}`, value]);
  }
}
