import { existsSync, renameSync } from 'node:fs';
import { git, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { yk, ykJson } from '../run.ts';
import { installHook } from '../team/setup.ts';

/** A remote whose main is protected, and Ann's clone. Bob's is made when it is first used. */
export function makeProject(files = {}) {
  const remote = makeRemote({ 'code.js': '1\n', ...files });
  installHook(remote, 'update', '[ "$1" != refs/heads/main ]');
  const ann = makeClone(remote, 'ann');
  let bob: string | undefined;
  return {
    remote,
    ann,
    get bob() {
      bob ??= makeClone(remote, 'bob');
      return bob;
    },
    subjects: (branch = 'kanban') => git(remote, 'log', '--format=%s', branch).split('\n'),
    /** Runs work while the remote does not answer. */
    async offline(work) {
      renameSync(remote, `${remote}-gone`);
      try {
        return await work();
      } finally {
        if (!existsSync(remote)) renameSync(`${remote}-gone`, remote);
      }
    },
  };
}

/** The same, with a board on its own branch that holds TASK-001. */
export async function makeTeam(files = {}) {
  const team = makeProject(files);
  await yk(team.ann, 'init', '--team', '--no-skills');
  await yk(team.ann, 'create', 'task', 'One', '-d', '- [ ] Tested');
  return team;
}

export async function titles(clone, ...args) {
  return Object.fromEntries((await ykJson(clone, 'list', ...args)).map(({ id, title }) => [id, title]));
}
