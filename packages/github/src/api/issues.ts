// Reads issues with the comments and links that GitHub's list lacks.
import { unless } from './client.ts';
import type { Repository } from './repository.ts';
import type { Comment, Issue } from './shapes.ts';

/** Another issue is named `#12`, or `OWNER/REPO#12` if it is in another repository. */
export interface FullIssue extends Issue {
  thread: Comment[];
  /** Empty for none. This and `blockers` are undefined where the server has no such links. */
  parent: string | undefined;
  blockers: string[] | undefined;
}

/** Up to here, asking for each issue's comments takes fewer requests than the list that has pull requests' too. */
const FEW_THREADS = 5;

export async function completed(repository: Repository, issues: readonly Issue[]): Promise<FullIssue[]> {
  const threads = await readThreads(repository, issues);
  const parents = await readParents(repository, issues);
  const blockers = await readLinks(repository, issues, 'dependencies/blocked_by', (issue) =>
    issue.issue_dependencies_summary ? issue.issue_dependencies_summary.total_blocked_by : undefined,
  );
  return issues.map((issue) => ({
    ...issue,
    thread: threads.get(issue.number) ?? [],
    parent: parents && (parents.get(`#${issue.number}`) ?? ''),
    blockers: blockers && (blockers.get(issue) ?? []),
  }));
}

async function readThreads(repository: Repository, issues: readonly Issue[]): Promise<Map<number, Comment[]>> {
  const discussed = issues.filter(({ comments }) => comments > 0);
  const all = discussed.length > FEW_THREADS ? await unless([404], repository.comments()) : undefined;
  const threads = new Map(discussed.map(({ number }): [number, Comment[]] => [number, []]));
  for (const comment of new Map(all?.map((each) => [each.id, each])).values())
    threads.get(Number(comment.issue_url?.split('/').at(-1)))?.push(comment);
  // A comment that slipped between two pages must not be taken for a deleted one.
  for (const { number, comments } of discussed)
    if (threads.get(number)?.length !== comments) threads.set(number, await repository.comments(number));
  return threads;
}

async function readParents(repository: Repository, issues: readonly Issue[]): Promise<Map<string, string> | undefined> {
  const parents = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const issue of issues) {
    const [, home, number] = /^(.*)\/issues\/(\d+)$/.exec(issue.parent_issue_url ?? '') ?? [];
    if (!home) continue;
    const parent = nameOf(repository, issue, home, Number(number));
    parents.set(`#${issue.number}`, parent);
    counts.set(parent, (counts.get(parent) ?? 0) + 1);
  }
  const children = await readLinks(repository, issues, 'sub_issues', ({ sub_issues_summary: summary, number }) =>
    summary ? summary.total - (counts.get(`#${number}`) ?? 0) : undefined,
  );
  for (const [{ number }, names] of children ?? []) for (const name of names) parents.set(name, `#${number}`);
  return children && parents;
}

/** Asks only about the issues whose count is not known to be 0. Undefined if the server lacks the endpoint. */
async function readLinks(
  repository: Repository,
  issues: readonly Issue[],
  path: string,
  countOf: (issue: Issue) => number | undefined,
): Promise<Map<Issue, string[]> | undefined> {
  const links = new Map<Issue, string[]>();
  for (const issue of issues.filter((each) => countOf(each) !== 0)) {
    const linked = await unless([404], repository.issuesAt(`/issues/${issue.number}/${path}`));
    if (!linked) return undefined;
    links.set(
      issue,
      linked.map((other) => nameOf(repository, issue, other.repository_url, other.number)),
    );
  }
  return links;
}

function nameOf({ name }: Repository, from: Issue, home: string | null | undefined, number: number): string {
  const other = home?.split('/').slice(-2).join('/') ?? name;
  return home === from.repository_url || other.toLowerCase() === name.toLowerCase()
    ? `#${number}`
    : `${other}#${number}`;
}
