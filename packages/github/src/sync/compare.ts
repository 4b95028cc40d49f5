// An item and its issue as facts, and the steps that would bring them together.
import type { FullIssue } from '../api/issues.ts';
import type { Comment, Issue } from '../api/shapes.ts';
import { assigneesOf, type Item, textIn } from '../board/items.ts';
import { type Candidate, isFromGitHub, matchComments, signatureOf, stampOf } from '../merge/comments.ts';
import { type Facts, factsOf, fieldOf, memberOf, recall } from '../merge/facts.ts';
import { mergeFacts, type Step } from '../merge/three-way.ts';
import { splitMarker } from '../text/markers.ts';
import { asBody, asComment, asLine, asTitle } from '../text/strangers.ts';
import type { Pair, Run } from './run.ts';

export interface Comparison {
  ours: Facts;
  steps: Step[];
  /** The key of each of the item's comments, in their order. */
  commentKeys: string[];
  /** What only one side can hold, and why. */
  leftOut: string[];
}

export function compare(run: Run, pair: Pair): Comparison {
  const { item, issue, synced } = pair;
  const leftOut: string[] = [];
  const theirs = issueFacts(issue);
  const commentKeys = keysOfComments(run, pair);
  const linkTo = (id: string): string => run.items.refOf(id) ?? id;
  const ours = factsOf(
    {
      title: asTitle(item.title),
      body: asBody(item.description ?? ''),
      state: stateOfItem(item, theirs.get('state') || recall(synced.baseline, 'state')[0]),
      milestone: asLine(run.items.milestoneTitle(item)),
      parent: item.parent && linkTo(item.parent),
    },
    {
      labels: item.tags.map(asLine),
      assignees: assigneesOf(item).flatMap((name) => {
        const login = loginOf(run, pair, name);
        if (!login) leftOut.push(`assignee ${name}, who is not under \`people\` in the plugin's settings`);
        return login ?? [];
      }),
      blockers: item.depends_on.map(linkTo),
    },
  );
  for (const [index, { content }] of item.comments.entries())
    ours.set(commentKeys[index] as string, asComment(content));

  const steps = mergeFacts(synced.baseline, ours, theirs, run.options.settle).filter((step) => {
    const reason = whyUnlinkable(run, issue, step);
    if (reason) leftOut.push(reason);
    return reason === undefined;
  });
  return { ours, steps, commentKeys, leftOut };
}

export function issueFacts(issue: Issue & Partial<FullIssue>): Facts {
  const reason = issue.state_reason === 'not_planned' || issue.state_reason === 'duplicate' ? issue.state_reason : '';
  const facts = factsOf(
    {
      title: asTitle(issue.title) || `#${issue.number}`,
      body: asBody(splitMarker(issue.body).text),
      state: issue.state === 'closed' ? reason || 'completed' : '',
      milestone: asLine(issue.milestone?.title ?? ''),
      parent: issue.parent,
    },
    {
      labels: issue.labels.map(({ name }) => asLine(name)),
      assignees: issue.assignees?.map(({ login }) => login) ?? [],
      blockers: issue.blockers ?? [],
    },
  );
  for (const comment of issue.thread ?? []) facts.set(`comments:${comment.id}`, textOf(comment));
  return facts;
}

export function textOf({ body }: Comment): string {
  return asComment(splitMarker(body).text);
}

export function authorOf({ people }: Run, { user }: Comment): string {
  const login = asLine(user?.login ?? 'ghost');
  return signatureOf(login, people.nameOf(login));
}

/** Someone outside the map has their login as their name on the board. */
export function loginOf({ people }: Run, { issue, synced }: Pair, name: string): string | undefined {
  const key = name.toLowerCase();
  const isLogin =
    issue.assignees?.some(({ login }) => login.toLowerCase() === key) || synced.baseline[`assignees:${key}`];
  return people.loginOf(name) ?? (isLogin ? name : undefined);
}

/** The board's `duplicate` has to name the original, so GitHub's is held as `wont_do`. */
function stateOfItem({ finished, resolution }: Item, known: string): string {
  if (!finished) return '';
  if (resolution === 'wont_do' && known === 'duplicate') return known;
  if (resolution === 'wont_do' || resolution === 'superseded') return 'not_planned';
  return resolution === 'duplicate' ? resolution : 'completed';
}

/** A link is synced only if both of its ends are. Empty text leaves it out without a word. */
function whyUnlinkable({ items }: Run, issue: FullIssue, { key, board, github }: Step): string | undefined {
  const field = fieldOf(key);
  if (field !== 'parent' && field !== 'blockers') return undefined;
  const kind = field === 'parent' ? field : 'blocker';
  if (issue[field] === undefined)
    return board && `${kind} ${items.idOf(board) ?? board}: this server has no such links`;
  if (board && !items.idOf(board)) return `${kind} ${board}, which has no issue`;
  if (github && !items.idOf(github)) return `${kind} ${github}, which has no item`;
  return undefined;
}

function keysOfComments(run: Run, { item, issue, synced }: Pair): string[] {
  const thread = new Map(issue.thread.map((comment) => [String(comment.id), comment]));
  const recorded = Object.entries(synced.stamps).map(([id, stamp]): Candidate => {
    const comment = thread.get(id);
    const texts = [recall(synced.baseline, `comments:${id}`)[0], ...(comment ? [textOf(comment)] : [])];
    return { id, stamps: [stamp], texts, isSure: true };
  });
  const others = [...thread]
    .filter(([id]) => !synced.stamps[id])
    .map(([id, comment]): Candidate => {
      const key = run.vouched.has(`comment:${id}`) && splitMarker(comment.body).key;
      // An import knows no map of names, and signs for a member with the bare login.
      const login = comment.user?.login ?? 'unknown';
      const signed = [authorOf(run, comment), login, signatureOf(login, undefined)];
      const stamps = key ? [key] : signed.map((author) => stampOf(author, comment.created_at));
      return { id, stamps, texts: [textOf(comment), asComment(comment.body ?? '')], isSure: !!key };
    });
  const comments = item.comments.map(({ author, created_at, content }) => ({
    stamp: stampOf(author, created_at),
    text: asComment(content),
  }));
  return matchComments(comments, [...recorded, ...others]).map((id, index) => `comments:${id ?? `new-${index}`}`);
}

/** Why GitHub cannot be given a step's value. */
export function whyNotSent(pair: Pair, { commentKeys }: Comparison, { key, value }: Step): string | undefined {
  const { item, issue, synced } = pair;
  const field = fieldOf(key);
  const tooLong = whyTooLong(key, value);
  if (tooLong || field !== 'comments') return tooLong;
  const there = issue.thread.find(({ id }) => String(id) === memberOf(key));
  if (there) {
    const isOurs = splitMarker(there.body).key === synced.stamps[there.id];
    return isOurs ? undefined : `the change to a comment that ${there.user?.login ?? 'someone'} wrote on GitHub`;
  }
  const { author = '', created_at } = item.comments[commentKeys.indexOf(key)] ?? {};
  const wasImported = Date.parse(created_at ?? '') + 60_000 <= Date.parse(textIn(item, 'source_updated'));
  return isFromGitHub(author) || (wasImported && textIn(item, 'source_id').endsWith(`#${issue.number}`))
    ? `a comment by ${author} that came from GitHub and is no longer there`
    : undefined;
}

/** The marker and the byline need room too. */
const LONGEST: Partial<Record<string, number>> = { title: 256, body: 65_400, comments: 65_000, labels: 50 };

/** GitHub would cut some of these without a word. */
export function whyTooLong(key: string, value: string): string | undefined {
  const field = fieldOf(key);
  const most = LONGEST[field] ?? Number.POSITIVE_INFINITY;
  if (value.length <= most || [...value].length <= most) return undefined;
  const what = { labels: `label ${value}`, comments: 'a comment' }[field as string] ?? `the ${field}`;
  return `${what}, which is longer than ${most} characters`;
}
