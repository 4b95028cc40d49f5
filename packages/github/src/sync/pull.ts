// Writes GitHub's changes to the board. All of it runs inside one change of the board.
import { type CommentChange, KanbanError } from '@yurtle-kanban/plugins';
import type { FullIssue } from '../api/issues.ts';
import { assigneesOf } from '../board/items.ts';
import { stampOf } from '../merge/comments.ts';
import { type FieldName, fieldOf, isSame, memberOf, remember } from '../merge/facts.ts';
import type { Step } from '../merge/three-way.ts';
import { withOwnLinks } from '../text/strangers.ts';
import { authorOf, type Comparison, compare, issueFacts, loginOf } from './compare.ts';
import type { Pair, Run } from './run.ts';

/** New items are made by `import github`, which also marks their source. The rest of each issue is pulled as any change is. */
export async function importIssues({ board, repository }: Run, issues: readonly FullIssue[]): Promise<void> {
  const records = issues.map((issue) => {
    const facts = issueFacts(issue);
    return {
      number: issue.number,
      // The import takes the source's ID from this, so it has the name that the board is linked by.
      url: `${/^\w+:\/\/[^/]+/.exec(issue.html_url ?? '')?.[0] ?? ''}/${repository.name}/issues/${issue.number}`,
      title: facts.get('title'),
      body: facts.get('body'),
      state: issue.state === 'closed' ? 'closed' : 'open',
      stateReason: facts.get('state'),
      labels: issue.labels.map(({ name }) => ({ name })),
      issueType: issue.type?.name,
      author: issue.user?.login,
      github_issue: `${repository.name}#${issue.number}`,
      createdAt: issue.created_at,
      closedAt: issue.state === 'closed' ? issue.closed_at : undefined,
    };
  });
  // In parts, since an import has a size limit.
  for (let start = 0; start < records.length; start += 500)
    await board.run('import.github', { from: Buffer.from(JSON.stringify(records.slice(start, start + 500))) });
}

/** Gives the steps that were taken. A field that the board refuses keeps its baseline, and is tried again next time. */
export async function pullInto(run: Run, pair: Pair, before: Comparison): Promise<Step[]> {
  const wanted = before.steps.filter(({ action }) => action === 'pull' || action === 'both');
  if (wanted.length > 0 && pair.item.isArchived)
    run.report.leaveOut(pair, "GitHub's changes, since the item is archived");
  if (wanted.length === 0 || pair.item.isArchived) return [];
  const taken: Step[] = [];
  // The state goes last, so that a gate sees the rest.
  for (const field of [...new Set(wanted.map(({ key }) => fieldOf(key)))].sort(
    (a, b) => +(a === 'state') - +(b === 'state'),
  )) {
    const steps = wanted.filter(({ key }) => fieldOf(key) === field);
    try {
      await write(run, pair, field, steps, before);
      taken.push(...steps);
      if (field === 'state') pair.item.finished = steps[0]?.value !== '';
    } catch (error) {
      if (!(error instanceof KanbanError)) throw error;
      run.report.fail(pair, `The board refused the ${field}: ${error.message}`);
    }
  }
  await run.items.refresh(run.board, pair.item);
  const { baseline, stamps } = pair.synced;
  for (const { key, github } of taken) {
    remember(baseline, key, github, github);
    const comment = fieldOf(key) === 'comments' && pair.issue.thread.find(({ id }) => String(id) === memberOf(key));
    if (comment && !before.commentKeys.includes(key))
      stamps[comment.id] = stampOf(authorOf(run, comment), comment.created_at);
  }
  // What the board holds in another way than it was given must not look like an edit.
  const { ours } = compare(run, pair);
  for (const { key, action, github } of taken)
    if (action === 'pull') remember(baseline, key, ours.get(key) ?? '', github);
  return taken;
}

async function write(run: Run, pair: Pair, field: FieldName, steps: Step[], before: Comparison): Promise<unknown> {
  const { board, items } = run;
  const { item } = pair;
  const update = (input: object): Promise<unknown> => board.run('update', { id: item.id, ...input });
  const value = steps[0]?.value ?? '';
  const added = steps.flatMap((step) => step.value || []);
  const isRemoved = (member = ''): boolean => steps.some((step) => !step.value && isSame(step.key, step.board, member));
  switch (field) {
    case 'title':
      return update({ title: value });
    case 'body':
      return update({ description: withOwnLinks(value, item.description ?? '') });
    case 'milestone':
      return update({ milestone: value && items.milestoneNamed(value) });
    case 'parent':
      return update({ parent: items.idOf(value) ?? '' });
    case 'labels':
      return update({ addTags: added, removeTags: item.tags.filter(isRemoved) });
    case 'blockers':
      return update({
        addDependencies: added.map((ref) => items.idOf(ref)),
        removeDependencies: item.depends_on.filter((id) => isRemoved(items.refOf(id))),
      });
    case 'assignees': {
      const kept = assigneesOf(item).filter((name) => !isRemoved(loginOf(run, pair, name)));
      const names = [...kept, ...added.map((login) => run.people.nameOf(login) ?? login)];
      return update({ assignee: names[0] ?? '', set: { assignees: names.length > 1 ? names : [] } });
    }
    case 'comments':
      return board.changeComments(
        item.id,
        steps.map((step) => commentChange(run, pair, step, before)),
      );
    case 'state':
      // Anyone can reopen their own issue, and no runner picks from the backlog.
      if (!value) return board.run('reopen', { id: item.id, status: 'backlog' });
      return board.finish(item.id, {
        resolution: value === 'completed' ? value : 'wont_do',
        closedBy: pair.issue.html_url ?? undefined,
      });
  }
}

function commentChange(run: Run, { issue }: Pair, { key, value }: Step, { commentKeys }: Comparison): CommentChange {
  const comment = issue.thread.find(({ id }) => String(id) === memberOf(key));
  if (commentKeys.includes(key) || !comment) return { number: commentKeys.indexOf(key) + 1, text: value || null };
  return { author: authorOf(run, comment), at: comment.created_at, text: value };
}

/** Notes what both sides have come to by themselves, and which comment is which. */
export function noteAgreed({ item, synced }: Pair, { steps, commentKeys }: Comparison): void {
  for (const { key, action, github } of steps) if (action === 'agreed') remember(synced.baseline, key, github, github);
  for (const [index, { author, created_at }] of item.comments.entries()) {
    const id = memberOf(commentKeys[index] ?? '');
    if (/^\d+$/.test(id)) synced.stamps[id] = stampOf(author, created_at);
  }
  for (const id of Object.keys(synced.stamps))
    if (!synced.baseline[`comments:${id}`] && !commentKeys.includes(`comments:${id}`)) delete synced.stamps[id];
}
