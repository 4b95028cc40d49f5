import { join } from 'node:path';
import type { Agent } from '@yurtle-kanban/board/team';
import {
  findOrigin,
  GitError,
  leadingName,
  type Notices,
  type Origin,
  type Repository,
  withLock,
  withNotices,
} from '@yurtle-kanban/git';
import { agentsOf, type Known, readKnown, without, writeKnown } from './known.ts';
import { keyOf, REF_PREFIX, readRecord } from './records.ts';

/** Where the agents are kept, and who hears of faults. */
export interface Clone {
  repository: Repository | undefined;
  stateFolder: string;
  /** The remote that the config names. */
  remote: string | null | undefined;
  warn(message: string): void;
}

export interface Edit {
  put?: Agent[];
  drop?: Agent[];
}

/** `shared`: other clones can see it. */
export type Edited = Edit & { shared: boolean };

type Editor = (agents: readonly Agent[]) => Edit;

const TRIES = 5;

/** Brings what this clone knows up to date. */
export async function fetchAgents(clone: Clone, silenceMs?: number): Promise<void> {
  const origin = await originOf(clone);
  if (origin) await withAgents(clone, origin, async () => {}, silenceMs);
}

/** Edits the agents as the remote has them now. New records that cannot reach it stay in this clone. */
export async function editAgents(clone: Clone, edit: Editor): Promise<Edited> {
  const origin = await originOf(clone);
  if (!origin) return editHere(clone, edit);
  try {
    for (let tries = 0; tries < TRIES; tries++) {
      const edited = await withAgents(clone, origin, (notices) => publish(clone, notices, edit));
      if (edited) return edited;
    }
    throw new GitError('busy', 'Another clone keeps sending heartbeats in the same name. Give each agent its own');
  } catch (error) {
    if (!(error instanceof GitError && (error.code === 'declined' || error.code === 'unreachable'))) throw error;
    const edited = await editHere(clone, edit, error);
    if (error.code === 'unreachable') clone.warn(`Other clones have not heard of this. ${error.message}`);
    else await tellRefusal(clone, origin, error);
    return edited;
  }
}

async function publish(clone: Clone, { post }: Notices, edit: Editor): Promise<Edited | undefined> {
  const { put = [], drop = [] } = edit(agentsOf(readKnown(clone.stateFolder)));
  const texts = new Map<string, string | null>(drop.map(({ name }) => [keyOf(name), null]));
  for (const agent of put) texts.set(keyOf(agent.name), JSON.stringify(agent));
  if (!(await post(texts))) return undefined;
  await update(clone, ({ shared, unshared, isRefused }) => ({
    shared: [...without(shared, [...put, ...drop]), ...put],
    unshared: without(unshared, [...put, ...drop]),
    heardAt: Date.now(),
    isRefused: isRefused && put.length === 0,
  }));
  return { put, drop, shared: true };
}

/** `fault` kept it from the remote, so what the remote has cannot be dropped. */
async function editHere(clone: Clone, edit: Editor, fault?: GitError): Promise<Edited> {
  let edited: Edit = {};
  await update(clone, (known) => {
    edited = edit(agentsOf(known));
    const { put = [], drop = [] } = edited;
    const shared = without(known.shared, drop);
    if (fault && shared.length < known.shared.length) throw fault;
    return { shared, unshared: [...without(known.unshared, [...put, ...drop]), ...put] };
  });
  return { ...edited, shared: false };
}

function tellRefusal(clone: Clone, { remote }: Origin, { message }: GitError): Promise<void> {
  return update(clone, ({ isRefused }) => {
    const refusal = `${leadingName(remote)} refuses refs under ${REF_PREFIX} (${message})`;
    if (!isRefused) clone.warn(`${refusal}, so only this clone knows its agents. Renew leases by claiming again`);
    return { isRefused: true };
  });
}

function withAgents<Result>(
  clone: Clone,
  origin: Origin,
  work: (notices: Notices) => Promise<Result>,
  silenceMs?: number,
): Promise<Result> {
  const heardAt = Date.now();
  const noteThenWork = async (notices: Notices): Promise<Result> => {
    const shared = [...notices.texts].flatMap(([key, text]) => {
      const agent = readRecord(key, text);
      if (!agent) clone.warn(`${REF_PREFIX}${key} of ${origin.remote} describes no agent, and is left out`);
      return agent ?? [];
    });
    // Another process may have heard more since this fetch began. A time yet to come is from a clock that was set back.
    await update(clone, (known) => (known.heardAt > heardAt && known.heardAt <= Date.now() ? {} : { shared, heardAt }));
    return work(notices);
  };
  return withNotices(origin, REF_PREFIX, noteThenWork, silenceMs);
}

function update({ stateFolder }: Clone, change: (known: Known) => Partial<Known>): Promise<void> {
  return withLock(join(stateFolder, 'agents-lock'), async () => {
    const known = readKnown(stateFolder);
    writeKnown(stateFolder, { ...known, ...change(known) });
  });
}

async function originOf({ repository, remote }: Clone): Promise<Origin | undefined> {
  return repository && findOrigin(repository, remote);
}
