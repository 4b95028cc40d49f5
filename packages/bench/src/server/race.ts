import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { git } from '../speed/generate.ts';
import { ours } from '../speed/measure.ts';
import { cloneOf } from '../speed/own-branch.ts';

/** Creates a second, when so many clones each push so many at once. Throws if one fails. */
export async function directRate(board: string, scratch: string, clones: number, each: number): Promise<number> {
  const remote = join(scratch, 'race.git');
  git(board, 'clone', '--bare', '.', remote);
  const folders = Array.from({ length: clones }, (_, index) => cloneOf(remote, join(scratch, `race-${index}`)));
  const started = performance.now();
  await Promise.all(
    folders.map(async (cwd) => {
      for (let made = 0; made < each; made++) {
        const [program = '', ...args] = ours('create', 'task', `Work ${made}`, '--push');
        await promisify(execFile)(program, args, { cwd });
      }
    }),
  );
  return (clones * each * 1000) / (performance.now() - started);
}
