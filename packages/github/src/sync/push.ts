// Writes the board's changes to an issue. Each baseline becomes what GitHub answered, since it drops some values silently.
import { Refusal, unless } from '../api/client.ts';
import type { Issue } from '../api/shapes.ts';
import { stampOf } from '../merge/comments.ts';
import { type FieldName, fieldOf, isSame, memberOf, remember } from '../merge/facts.ts';
import type { Step } from '../merge/three-way.ts';
import { splitMarker, withMarker } from '../text/markers.ts';
import { asLine, respelled, respelledTitle } from '../text/strangers.ts';
import { type Comparison, compare, issueFacts, textOf, whyNotSent } from './compare.ts';
import { noteAgreed } from './pull.ts';
import type { Pair, Run } from './run.ts';
import { vouchFor } from './vouch.ts';

/** The `id` of each issue by its `#number`. Links are made with the former. */
export type IssueIds = ReadonlyMap<string, number>;

export function stepsToSend(pair: Pair, comparison: Comparison): Step[] {
  const wanted = comparison.steps.filter(({ action }) => action === 'push' || action === 'both');
  return wanted.filter((step) => {
    const reason = whyNotSent(pair, comparison, step);
    if (reason) comparison.leftOut.push(reason);
    return !reason;
  });
}

export async function pushFrom(run: Run, pair: Pair, ids: IssueIds): Promise<void> {
  const { repository, report } = run;
  const planned = stepsToSend(pair, compare(run, pair));
  // GitHub has no compare-and-swap, so the issue is read again right before it is written.
  if (planned.length > 0) Object.assign(pair.issue, await repository.issue(pair.issue.number));
  if (planned.some(({ key }) => fieldOf(key) === 'comments')) {
    pair.issue.thread = await repository.comments(pair.issue.number);
    await vouchFor(run, 'comment', pair.issue.thread);
  }
  const comparison = compare(run, pair);
  noteAgreed(pair, comparison);
  // The state goes last, so that those who watch the issue read the comments before it closes.
  const steps = stepsToSend(pair, comparison).sort((a, b) => +(a.key === 'state') - +(b.key === 'state'));
  report.compared(pair, comparison);
  for (const step of steps) {
    try {
      const answered = await SENDERS[fieldOf(step.key)]({ run, pair, ids, comparison, ...step });
      if (answered === undefined || isSame(step.key, answered, step.value)) report.did('pushed', pair, [step]);
      else report.compared(pair, { leftOut: [], steps: [{ ...step, action: 'apart', github: answered }] });
      // The board has not got the merged body yet, and takes it with the next pull.
      if (answered !== undefined)
        remember(pair.synced.baseline, step.key, step.board, step.action === 'both' ? step.board : answered);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      report.fail(pair, `The ${fieldOf(step.key)} could not be changed: ${error.message}`);
    }
  }
}

interface Sending extends Step {
  run: Run;
  pair: Pair;
  ids: IssueIds;
  comparison: Comparison;
}

/** Each gives what GitHub holds afterwards, or undefined if it has seen to the baseline itself. */
const SENDERS: Record<FieldName, (sending: Sending) => Promise<string | undefined>> = {
  title: (sending) => patch(sending, { title: respelledTitle(sending.value) }),
  body(sending) {
    const { item, issue } = sending.pair;
    const { text, key } = splitMarker(issue.body);
    return patch(sending, { body: withMarker(respelled(sending.value, text, item.description ?? ''), key) });
  },
  async state(sending) {
    if (!sending.value) return patch(sending, { state: 'open' });
    const { pair, run, ids, github, value } = sending;
    const original = value === 'duplicate' && ids.get(run.items.refOf(pair.item.superseded_by[0] ?? '') ?? '');
    // A reason is ignored unless the state changes.
    if (github) remember(pair.synced.baseline, 'state', await patch(sending, { state: 'open' }), '');
    return patch(sending, { state: 'closed', state_reason: value, ...(original && { duplicate_issue_id: original }) });
  },
  async milestone(sending) {
    return patch(sending, {
      milestone: sending.value ? await sending.run.repository.milestoneNumber(sending.value) : null,
    });
  },
  // Members are added and removed singly, since a whole list would wipe what someone has just added.
  async labels({ run: { repository }, pair: { issue }, key, value, github }) {
    if (value)
      return (await repository.addLabels(issue.number, [value])).find((name) => isSame(key, name, value)) ?? '';
    const { name = github } = issue.labels.find((label) => asLine(label.name) === github) ?? {};
    // An address would read these two as folders.
    if (name === '.' || name === '..') return github;
    await repository.write('DELETE', `/issues/${issue.number}/labels/${encodeURIComponent(name)}`);
    return '';
  },
  async assignees(sending) {
    const { run, pair, key, value, github } = sending;
    const answer = await unless(
      [404],
      run.repository.changeAssignee(value ? 'POST' : 'DELETE', pair.issue.number, value || github),
    );
    if (answer) return heldIn(sending, answer);
    const others = (pair.issue.assignees ?? [])
      .map(({ login }) => login)
      .filter((login) => !isSame(key, login, github));
    return patch(sending, { assignees: value ? [...others, value] : others });
  },
  async parent({ run: { repository }, pair: { issue }, value, github }) {
    const child = { sub_issue_id: issue.id };
    if (value)
      await repository.write('POST', `/issues/${value.slice(1)}/sub_issues`, { ...child, replace_parent: true });
    else await repository.write('DELETE', `/issues/${github.slice(1)}/sub_issue`, child);
    return value;
  },
  async blockers({ run: { repository }, pair: { issue }, ids, value, github }) {
    const path = `/issues/${issue.number}/dependencies/blocked_by`;
    if (value) await repository.write('POST', path, { issue_id: ids.get(value) });
    else await repository.write('DELETE', `${path}/${ids.get(github)}`);
    return value;
  },
  comments: sendComment,
};

async function patch(sending: Sending, fields: object): Promise<string> {
  return heldIn(sending, await sending.run.repository.update(sending.pair.issue.number, fields));
}

function heldIn({ pair, key }: Sending, answer: Issue): string {
  pair.issue.assignees = answer.assignees;
  return issueFacts(answer).get(key) ?? '';
}

async function sendComment({ run, pair, comparison, key, value, github }: Sending): Promise<string | undefined> {
  const { repository } = run;
  const { issue, item, synced } = pair;
  const own = item.comments[comparison.commentKeys.indexOf(key)];
  if (!own || !value) {
    await repository.write('DELETE', `/issues/comments/${memberOf(key)}`);
    delete synced.stamps[memberOf(key)];
    return '';
  }
  const stamp = stampOf(own.author, own.created_at);
  const body = withMarker(value, stamp, own.author);
  if (github) return textOf(await repository.editComment(memberOf(key), body));

  const posted = await repository.addComment(issue.number, body);
  // A clone that does not share this board cannot see the lease, and may have posted the same just now.
  const known = new Set(issue.thread.map(({ id }) => id));
  const twins = (await repository.comments(issue.number)).filter(
    (each) => !known.has(each.id) && each.id < posted.id && each.body === body,
  );
  await vouchFor(run, 'comment', twins);
  const kept = twins.find(({ id }) => run.vouched.has(`comment:${id}`)) ?? posted;
  if (kept !== posted) await repository.write('DELETE', `/issues/comments/${posted.id}`);
  issue.thread.push(kept);
  delete synced.stamps[memberOf(key)];
  delete synced.baseline[key];
  synced.stamps[kept.id] = stamp;
  remember(synced.baseline, `comments:${kept.id}`, value, textOf(kept));
  return undefined;
}
