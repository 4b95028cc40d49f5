import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { HOOKS_FILE, type Hook, KanbanError } from '@yurtle-kanban/board';
import { needsTrust } from '@yurtle-kanban/board/process';
import type { BoardStore, Project } from '@yurtle-kanban/store';
import { remove } from '@yurtle-kanban/system';

export interface HookStatus {
  file: string;
  hooks: Hook[];
  /** `changed`: an earlier version of the file was trusted. `environment`: YURTLE_TRUST_HOOKS=1 trusts any. */
  trust: 'trusted' | 'environment' | 'changed' | 'untrusted';
  /** Whether some action is skipped for want of trust. */
  blocked: boolean;
}

export async function hookStatus(store: BoardStore): Promise<HookStatus> {
  const { hooks } = await store.config();
  const trust = await trustOf(store);
  const blocked =
    (trust === 'changed' || trust === 'untrusted') && hooks.some(({ actions }) => actions.some(needsTrust));
  return { file: HOOKS_FILE, hooks, trust, blocked };
}

/** Records the hook file's hash in this clone. Any later change to the file ends the trust. */
export async function trustHooks(store: BoardStore): Promise<void> {
  const { project } = store;
  const hash = await hookFileHash(store);
  if (!hash) throw new KanbanError('not_found', `There is no ${HOOKS_FILE} to trust`);
  mkdirSync(dirname(recordPath(project)), { recursive: true });
  writeFileSync(recordPath(project), hash);
}

export function untrustHooks(project: Project): void {
  remove(recordPath(project));
}

async function trustOf(store: BoardStore): Promise<HookStatus['trust']> {
  const { project, env } = store;
  if (env.YURTLE_TRUST_HOOKS === '1') return 'environment';
  if (!existsSync(recordPath(project))) return 'untrusted';
  return readFileSync(recordPath(project), 'utf8') === (await hookFileHash(store)) ? 'trusted' : 'changed';
}

async function hookFileHash(store: BoardStore): Promise<string | undefined> {
  const bytes = (await store.files()).read(HOOKS_FILE);
  return bytes && sha256(bytes);
}

/** One record for each project in the repository. */
function recordPath({ root, repository, stateFolder }: Project): string {
  return join(stateFolder, 'trusted-hooks', sha256(relative(repository?.topLevel ?? root, root)).slice(0, 16));
}

function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
