import { KanbanError } from '@yurtle-kanban/board';
import { leadingName } from '@yurtle-kanban/git';
import type { StoreContext } from '../context.ts';
import { asKanbanError } from '../errors.ts';
import { fetchedBoard } from '../history/commits.ts';
import { remoteLabel } from '../remote.ts';
import { adviceOnMessage } from './message.ts';
import { hasUnpushedConfig } from './unshared.ts';

const PROTECTED =
  'If the branch is protected, set sync.id_branch in the config: a plain `create` then reserves its ID on that ' +
  'side branch, and the item can travel in a pull request. For claims, name an open branch in sync.branch.\n' +
  'Or give the board a branch of its own, where all of this works: yurtle-kanban migrate --team';
const OFFLINE = 'Try again when the remote answers, or add --no-push to write in this clone alone.';

/** Adds the way out to a refusal that comes from origin, or from a difference between its board and the local one. */
export async function withAdvice(store: StoreContext, cause: unknown, id: unknown, pushed: boolean): Promise<unknown> {
  const error = asKanbanError(cause);
  if (!error) return cause;
  const { code, message, details } = error;
  let hint: string | undefined;
  if (code === 'declined') hint = PROTECTED;
  else if (code === 'unreachable') hint = OFFLINE;
  else if (pushed && code === 'git_failed') hint = `${error.hint ?? ''}${adviceOnMessage(message)}`.trim();
  else if (typeof id === 'string' && (code === 'not_found' || (pushed && code === 'refused'))) {
    hint = await adviceOnItem(store, error, id, pushed);
  }
  if (!hint && pushed && ['refused', 'invalid_input', 'not_found'].includes(code))
    hint = await adviceOnConfig(store, error);
  return hint ? new KanbanError(code, message, { hint, details, cause }) : error;
}

async function adviceOnConfig(store: StoreContext, { hint = '' }: KanbanError): Promise<string | undefined> {
  const local = await store.loader.config();
  const remote = await fetchedBoard(store, local);
  if (!remote || hint.includes(`${local.file}`) || !(await hasUnpushedConfig(store, local, remote))) return undefined;
  const name = remoteLabel(store.project, local);
  return `${hint}\nThe config on ${name} decides this, and your changes to ${local.file} are not pushed yet.`.trim();
}

async function adviceOnItem(
  store: StoreContext,
  error: KanbanError,
  id: string,
  pushed: boolean,
): Promise<string | undefined> {
  const local = await store.loader.workingTree();
  const remote = await fetchedBoard(store, local.config);
  if (!remote) return undefined;
  const name = remoteLabel(store.project, local.config);
  const [here, there] = [local.find(id), remote.find(id)];
  if (!pushed)
    return there && !here ? `It is on ${name}, but not in this checkout. Add --push to edit it there.` : undefined;
  if (here && !there)
    return `It is in this checkout, but not on ${name}. Commit and push it first (or run: yurtle-kanban sync --push), or add --no-push.`;
  if (!here || here.hash === there?.hash) return undefined;
  return `${error.hint ?? ''}\n${leadingName(name)}'s copy of ${here.id} decides this, and it differs from yours.`.trim();
}
