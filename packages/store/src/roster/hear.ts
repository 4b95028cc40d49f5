// What a store knows of the registered agents, and when it asks the remote.
import type { Config } from '@yurtle-kanban/board';
import type { Agent } from '@yurtle-kanban/board/team';
import { named } from '@yurtle-kanban/roster/edits';
import type { Clone } from '@yurtle-kanban/roster/exchange';
import { agentsOf, readKnown } from '@yurtle-kanban/roster/known';
import type { StoreContext } from '../context.ts';
import { asKanbanError } from '../errors.ts';
import { mayRefresh } from '../remote.ts';
import { isShared } from '../with-code/settings.ts';

const GLANCE_FRESH_MS = 5_000;
const PAGE_FRESH_MS = 30_000;
const GLANCE_SILENCE_MS = 3_000;

/** When each store last asked, so that a server whose remote is out of reach does not wait on every request. */
const glances = new WeakMap<StoreContext, number>();

/** As last heard. Uses no network. */
export function knownAgent({ project }: StoreContext, name: string): Agent | undefined {
  return named(agentsOf(readKnown(project.stateFolder)), name);
}

export async function fetchAgents(store: StoreContext, config: Config, silenceMs?: number): Promise<void> {
  await (await import('@yurtle-kanban/roster/exchange')).fetchAgents(cloneOf(store, config), silenceMs);
}

/** For an answer that can do with what was last heard. */
export async function fetchAgentsOrWarn(store: StoreContext, config: Config, silenceMs?: number): Promise<void> {
  await fetchAgents(store, config, silenceMs).catch((error) => {
    const known = asKanbanError(error);
    if (!known) throw error;
    // A short look that fails is no news to a clone that has never heard of an agent.
    if (silenceMs && readKnown(store.project.stateFolder).shared.length === 0) return;
    const reason = silenceMs ? 'The remote did not answer at once' : known.message;
    store.warn(`The agents of other clones are as this one last heard of them. ${reason}`);
  });
}

/** A short look, unless the last one is fresh or reads are to use no network. */
export async function glanceAtAgents(
  store: StoreContext,
  config: Config,
  freshMs: number = GLANCE_FRESH_MS,
): Promise<void> {
  if (store.options.at !== undefined || store.options.local || !mayRefresh(store, config.sync.refreshSeconds)) return;
  const last = Math.max(glances.get(store) ?? 0, readKnown(store.project.stateFolder).heardAt);
  if (Math.abs(Date.now() - last) < freshMs) return;
  glances.set(store, Date.now());
  await fetchAgentsOrWarn(store, config, GLANCE_SILENCE_MS);
}

/** For a server, whose agent may have been registered in another clone. */
export async function glanceOnce(store: StoreContext, config: Config): Promise<void> {
  if (!glances.has(store)) await glanceAtAgents(store, config, 0);
}

/** For a page that asks all the time. A board that is not shared and has no agents is looked at only once. */
export async function keepAgentsFresh(store: StoreContext, config: Config): Promise<void> {
  const isInUse =
    config.sync.ownBranch || isShared(config) || agentsOf(readKnown(store.project.stateFolder)).length > 0;
  if (isInUse || !glances.has(store)) await glanceAtAgents(store, config, PAGE_FRESH_MS);
}

export function cloneOf(store: StoreContext, { sync }: Config): Clone {
  const { repository, stateFolder } = store.project;
  return { repository, stateFolder, remote: sync.remote, warn: (message) => store.warn(message) };
}
