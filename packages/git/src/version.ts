import { GitError } from './errors.ts';
import { tryGit } from './run.ts';

/** Such as `2.39.5`. Undefined where git is not installed. */
export async function gitVersion(): Promise<string | undefined> {
  try {
    return /\d+(?:\.\d+)+/.exec((await tryGit('.', ['version'])).stdout)?.[0];
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
