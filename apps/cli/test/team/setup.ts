import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeClone, makeRemote } from '@yurtle-kanban/testing';

export const ready = (id, fields = {}, body = '') => itemFile(id, { status: 'ready', ...fields }, body);

/** A remote with a board that holds TASK-001, and the clones of Ann and Bob, each made when it is first used. */
export function makeTeam(files = {}, branch = 'main') {
  const remote = makeRemote({ ...configFile(), ...ready('TASK-001'), ...files }, branch);
  const clones = {};
  const cloneOf = (name) => (clones[name] ??= makeClone(remote, name));
  return {
    remote,
    get ann() {
      return cloneOf('ann');
    },
    get bob() {
      return cloneOf('bob');
    },
    subjects: (ref = branch) => git(remote, 'log', '--format=%s', ref).split('\n').slice(0, -1),
    onOrigin: (id) => git(remote, 'show', `${branch}:kanban-work/${id}.md`),
    goOffline: () => renameSync(remote, `${remote}-gone`),
  };
}

export function installHook(gitDir, name, script) {
  mkdirSync(join(gitDir, 'hooks'), { recursive: true });
  writeFileSync(join(gitDir, 'hooks', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

/** Makes the next push of a clone lose the race to the unpushed commits of a rival. */
export function loseNextRace(clone, rival) {
  installHook(join(clone, '.git'), 'pre-commit', `rm "$0"; unset GIT_INDEX_FILE; git -C "${rival}" push --quiet`);
}
