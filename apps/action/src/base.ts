import type { KanbanService } from '@yurtle-kanban/core';
import { findRepository } from '@yurtle-kanban/git/locate';
import { mergeBase, resolveCommit } from '@yurtle-kanban/git/read';
import type { GitHubEvent } from './step.ts';

/** The commit from which the checkout differs by just what the event brings. Undefined when it brings the board nothing. */
export async function baseOf(service: KanbanService, event: GitHubEvent): Promise<string | undefined> {
  // No commit of the code changes a board on its own branch.
  if ((await service.run('status', {})).answer.layout === 'own-branch') return undefined;
  const { base, head } = event.pull_request ?? {};
  // The push that makes a branch has zeros there.
  if (!base) return event.before?.match(/[^0]/) ? event.before : undefined;
  const repository = findRepository(service.root);
  if (!repository) return base.sha;

  // GitHub merges the request into the target as it is now, which may be newer than the event says.
  const merged = resolveCommit(repository, 'HEAD^2');
  if (merged && merged === (head?.sha ?? merged)) return resolveCommit(repository, 'HEAD^1');
  return (resolveCommit(repository, base.sha) && mergeBase(repository, base.sha, 'HEAD')) ?? base.sha;
}
