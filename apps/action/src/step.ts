import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { getInput, setFailed, warning } from '@actions/core';
import { noBoardIn } from '@yurtle-kanban/board';
import { asKanbanError, KanbanError, KanbanService } from '@yurtle-kanban/core';

export interface PullRequest {
  merged?: boolean;
  body?: string | null;
  html_url: string;
  head?: { ref: string; sha?: string };
  base?: { ref?: string; sha: string };
}

/** The parts of GitHub's event payloads that we read. */
export interface GitHubEvent {
  pull_request?: PullRequest;
  /** For a push: the branch, and what it gained. */
  ref?: string;
  commits?: { id: string }[];
  /** For a push: the commit that the branch was at. */
  before?: string;
}

/** Runs an action, and turns a refusal into a failed step with an annotation. */
export async function runStep(work: (event: GitHubEvent) => Promise<void>): Promise<void> {
  try {
    const path = process.env.GITHUB_EVENT_PATH;
    if (!path) throw new KanbanError('usage', 'GITHUB_EVENT_PATH is not set: this runs only in a GitHub workflow');
    await work(JSON.parse(readFileSync(path, 'utf8')));
  } catch (error) {
    const refusal = asKanbanError(error);
    if (!refusal) throw error;
    setFailed([refusal.message, refusal.hint].filter(Boolean).join('\n'));
  }
}

export async function openBoard(onWarning: (message: string) => void = warning): Promise<KanbanService> {
  const service = await KanbanService.open(resolve(process.env.GITHUB_WORKSPACE ?? '.', getInput('root')), {
    onWarning,
  });
  // A workflow checks out one branch, which may not be the board's.
  const isThere = await service.load().then(({ exists }) => exists, isNotFetched);
  if (!isThere) await service.run('sync', {});
  if ((await service.load()).exists) return service;
  throw noBoardIn(service.root, 'Check out the repository first, and set `root` to the folder that holds .kanban/.');
}

function isNotFetched(error: unknown): false {
  if (asKanbanError(error)?.code === 'not_found') return false;
  throw error;
}
