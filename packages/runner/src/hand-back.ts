import { existsSync } from 'node:fs';
import type { Board, Item } from '@yurtle-kanban/board';
import { GitError, isClean, pushCommit } from '@yurtle-kanban/git';
import { readRef } from '@yurtle-kanban/git/read';
import { codeOf, messageOf } from './faults.ts';
import { historyOf, standingOf } from './holding.ts';
import { failedAttempts, failureNote, waitingForRoom, workNote } from './notes.ts';
import { park } from './parked.ts';
import { redactFor } from './redact.ts';
import type { Site } from './site.ts';
import type { Ending, Job } from './slots.ts';
import type { Run } from './types.ts';
import { noteCommand, noteFiles, openSummaries } from './worklog.ts';
import { newWork } from './worktrees.ts';

type Result = Pick<Run, 'outcome' | 'message'>;

/** A run that has ended, with a board that was read after its end. */
interface Turn {
  site: Site;
  board: Board;
  item: Item;
  agent: string;
  job: Job;
  ending: Ending;
}

/** Puts a run's outcome on the board. It is safe to repeat after a failure. */
export async function handBack(site: Site, board: Board, agent: string, job: Job, ending: Ending): Promise<Result> {
  const item = board.find(job.id);
  const standing = standingOf(board, agent, job);
  if (!item || standing === 'lost') {
    const now = item
      ? `is now in ${item.column}${item.assignee ? `, with ${item.assignee}` : ''}`
      : 'has left the board';
    return { outcome: 'lost', message: `${job.id} ${now}, so it was left alone` };
  }
  const turn = { site, board, item, agent, job, ending };
  if (job.child) await noteFiles(site, board, item, agent, job);
  if (job.child && standing === 'held') noteCommand(site, agent, job);
  if (standing === 'moved') return afterOwnMove(turn);
  if (ending.kind === 'stopped') {
    await write(turn, 'release', { id: item.id, reason: `Stopped: ${ending.reason}` });
    return { outcome: 'stopped', message: `Released ${item.id}: ${ending.reason}` };
  }
  const asked = await moveOnBranch(turn);
  if (asked?.status === 'ready') return fail(turn, 'the agent gave it back');
  if (ending.kind === 'failed' && !asked) return fail(turn, ending.reason);
  const commit = await newWork(site, board, job);
  if (!commit && !asked) return fail(turn, `the agent made no commit on ${job.branch}`);
  return handIn(
    turn,
    asked && asked.status !== 'review' ? asked.column : 'review',
    commit && (await noteOf(turn, commit)),
  );
}

async function handIn(turn: Turn, status: string, note: string | undefined): Promise<Result> {
  const { site, item, agent, job } = turn;
  const { id } = item;
  try {
    await write(
      turn,
      'apply',
      { plan: [{ do: 'move', id, status }, ...(note ? [{ do: 'comment', id, text: note }] : [])] },
      `Move ${id} to ${status}`,
    );
    const outcome = status === 'review' ? 'review' : 'moved';
    return { outcome, message: `Moved ${id} to ${status}${note ? `, on the branch ${job.branch}` : ''}` };
  } catch (refusal) {
    // The plan's own error only adds which of its entries was refused.
    const { cause } = refusal as Error;
    const error = codeOf(cause) === codeOf(refusal) && codeOf(cause) ? cause : refusal;
    if (codeOf(error) === 'wip_limit' && status === 'review' && note) {
      await site.store.write(park, { id, note: waitingForRoom(note) }, { ...site.recording, agent });
      return { outcome: 'finished', message: `${id} is finished, and waits: ${messageOf(error)}` };
    }
    if (codeOf(error) !== 'refused' && codeOf(error) !== 'wip_limit') throw error;
    return fail(turn, `it cannot move to ${status}: ${messageOf(error)}`);
  }
}

async function afterOwnMove(turn: Turn): Promise<Result> {
  const { site, board, item, job } = turn;
  for (const text of openSummaries(site, board, item)) await write(turn, 'comment', { id: item.id, text });
  // Unless this counted, an agent that always gives an item back would get it for ever.
  if (item.status === 'ready') return fail(turn, 'the agent gave it back');
  const commit = await newWork(site, board, job);
  if (commit) await write(turn, 'comment', { id: item.id, text: await noteOf(turn, commit) });
  return { outcome: 'moved', message: `The agent moved ${item.id} to ${item.column}` };
}

async function fail(turn: Turn, reason: string): Promise<Result> {
  const { site, board, item, ending } = turn;
  const [attempt, { attempts }, { id }] = [failedAttempts(board, item) + 1, site.settings, item];
  const note = failureNote(attempt, attempts, redactFor(site)(reason), ending.output);
  const [headline] = note.split('\n');
  if (attempt >= attempts) {
    await write(turn, 'bounce', { id, reason: note });
    return { outcome: 'bounced', message: `Bounced ${id}. ${headline}` };
  }
  if (item.status === 'in_progress' || item.assignee) await write(turn, 'release', { id, reason: note });
  else await write(turn, 'comment', { id, text: note });
  return { outcome: 'released', message: `Released ${id}. ${headline}` };
}

/** Where a board lives with the code, an agent's own `move` may be only a commit on its branch. */
async function moveOnBranch({ site, board, item, job }: Turn): Promise<Item | undefined> {
  const tip = !board.config.sync.ownBranch && readRef(site.repository, `refs/heads/${job.branch}`);
  const theirs = tip && (await site.store.boardAt(tip)).board;
  const moved = theirs ? theirs.find(item.id) : undefined;
  if (!theirs || !moved || moved.status === 'in_progress') return undefined;
  const entries = historyOf(theirs, moved);
  const isAfterClaim = entries.length > job.moves && Date.parse(entries.at(-1)?.at ?? '') + 1000 > job.startedAt;
  return isAfterClaim ? moved : undefined;
}

async function noteOf({ site, job }: Turn, commit: string): Promise<string> {
  const { branch, folder } = job;
  const isDirty = existsSync(folder) && !(await isClean(folder));
  const remarks = [
    await publish(site, branch, commit),
    ...(isDirty ? ['Its worktree also has uncommitted changes.'] : []),
  ];
  return workNote({ branch, commit }, remarks);
}

/** Never forces. The work is kept whether or not the remote takes it. */
async function publish(site: Site, branch: string, commit: string): Promise<string> {
  const { origin, settings, store } = site;
  if (!origin || !settings.pushBranch) return 'It was not pushed.';
  const fault = await pushCommit(origin, commit, branch).then(
    (rejection) => rejection?.error,
    (error) => (error instanceof GitError ? error : Promise.reject(error)),
  );
  if (!fault) return `It is pushed to ${origin.remote}.`;
  const reason = redactFor(site)(fault.message).replace(/\s+/g, ' ');
  store.warn(`${branch} was not pushed: ${reason}`);
  return `Pushing it failed: ${reason}`;
}

function write({ site, agent }: Turn, name: string, input: object, message?: string): Promise<unknown> {
  return site.catalogue(name, input, { ...site.recording, agent, message });
}
