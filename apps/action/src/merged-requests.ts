import { getInput, warning } from '@actions/core';
import { KanbanError } from '@yurtle-kanban/core';
import { fetchWith } from '@yurtle-kanban/core/network';
import type { GitHubEvent, PullRequest } from './step.ts';

/** Each costs one call, and a workflow's token has a thousand in an hour. */
const MAX_COMMITS = 100;

interface ListedRequest extends PullRequest {
  merged_at: string | null;
  merge_commit_sha: string | null;
}

/** The pull requests whose merge the event reports. A push names only commits, so GitHub is asked about those. */
export async function mergedRequests({
  pull_request: request,
  commits = [],
  ref,
}: GitHubEvent): Promise<PullRequest[]> {
  if (request) return request.merged ? [request] : [];
  const pushed = commits.map(({ id }) => id);
  if (pushed.length > MAX_COMMITS) warning(`Only the last ${MAX_COMMITS} of ${pushed.length} commits were looked up`);
  const found = new Map<string, PullRequest>();
  for (const commit of pushed.slice(-MAX_COMMITS)) {
    for (const each of await requestsWith(commit)) {
      const isMergedHere = `refs/heads/${each.base?.ref}` === ref && pushed.includes(each.merge_commit_sha ?? '');
      if (each.merged_at && isMergedHere) found.set(each.html_url, each);
    }
  }
  return [...found.values()];
}

async function requestsWith(commit: string): Promise<ListedRequest[]> {
  const { GITHUB_API_URL: api, GITHUB_REPOSITORY: repository } = process.env;
  const question = `which pull request brought ${commit.slice(0, 7)}`;
  const response = await fetchWith(process.env)(`${api}/repos/${repository}/commits/${commit}/pulls?per_page=100`, {
    headers: { accept: 'application/vnd.github+json', authorization: `Bearer ${getInput('token')}` },
    signal: AbortSignal.timeout(30_000),
  }).catch((cause: Error) => {
    throw new KanbanError('unreachable', `Cannot ask GitHub ${question}: ${cause.message}`, { cause });
  });
  if (response.ok) return (await response.json()) as ListedRequest[];
  const hint = [403, 404].includes(response.status)
    ? 'The token must be able to read pull requests. In a private repository, use the trigger pull_request_target.'
    : 'Run the job again.';
  throw new KanbanError('unreachable', `GitHub answered ${response.status} when asked ${question}`, { hint });
}
