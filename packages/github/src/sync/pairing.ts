// Which item stands for which issue, and what is new on either side.
import type { FullIssue } from '../api/issues.ts';
import { type Item, issueNamedBy, textIn } from '../board/items.ts';
import type { State, Synced } from '../board/ledger.ts';
import { type Baseline, remember } from '../merge/facts.ts';
import { DUPLICATE, keyOf, splitMarker } from '../text/markers.ts';
import { asBody, asLine } from '../text/strangers.ts';
import { issueFacts } from './compare.ts';
import type { Pair, Run } from './run.ts';

export interface Pairing {
  pairs: Pair[];
  newIssues: FullIssue[];
  newItems: Item[];
}

/** The key of the marker with which an item is published. Its end is the same in every clone that has the item. */
export function markerKeyOf({ board }: State, { id, title, created }: Item): string {
  return board + keyOf(id, title, created).slice(board.length);
}

export function pairUp(run: Run, state: State, known: Map<number, Synced>, issues: readonly FullIssue[]): Pairing {
  const { items, report } = run;
  const free = new Map(issues.map((issue) => [issue.number, issue]));
  const pairs: Pair[] = [];
  const unlinked = new Set<Item>();
  const join = (item: Item, issue: FullIssue, baseline: () => Baseline): void => {
    pairs.push({
      item,
      issue,
      synced: structuredClone(known.get(issue.number)) ?? { baseline: baseline(), stamps: {} },
    });
    items.connect(item, `#${issue.number}`);
    free.delete(issue.number);
    unlinked.delete(item);
  };

  const held = new Set<number>();
  for (const item of items.all) {
    const named = issueNamedBy(item);
    const issue = named && free.get(named.number);
    const holder = named && items.idOf(`#${named.number}`);
    if (!named) unlinked.add(item);
    else if (named.repository && named.repository.toLowerCase() !== state.repository.toLowerCase())
      report.leaveOut({ item }, `all, since it belongs to ${named.repository}#${named.number}`);
    else if (holder)
      report.leaveOut({ item }, `all, since ${holder} stands for #${named.number} too. Remove one of them`);
    else if (!issue) report.leaveOut({ item }, `all, since #${named.number} was deleted or transferred`);
    else if (named.repository || isSameIssue(item, issue)) join(item, issue, () => baselineOfImport(item, issue));
    else {
      held.add(issue.number);
      report.leaveOut({ item, issue }, `all, since it may come from another repository. ${pairHint(item, issue)}`);
    }
  }

  const byKey = new Map([...unlinked].map((item) => [markerKeyOf(state, item).slice(state.board.length), item]));
  for (const issue of [...free.values()].sort((a, b) => a.number - b.number)) {
    const key = (run.vouched.has(`issue:${issue.id}`) && splitMarker(issue.body).key) || '';
    const sent = state.creating[key];
    const item = sent ? items.find(sent.item) : byKey.get(key.slice(state.board.length));
    if (known.has(issue.number) && !(item && unlinked.has(item))) {
      held.add(issue.number);
      if (issue.state === 'open') report.leaveOut({ issue }, 'all, since its item was removed or cannot be read');
    } else if (item && unlinked.has(item))
      join(item, issue, (): Baseline => (sent ? { title: sent.title, body: sent.body } : {}));
    else if (key === DUPLICATE) held.add(issue.number);
    else if (key.startsWith(state.board)) {
      held.add(issue.number);
      report.leaveOut(
        { issue },
        `all, since its item is in another clone or branch. Merge that, or run: ${pairCommand('ID', issue)}`,
      );
    }
  }

  const byTitle = new Map([...unlinked].filter(({ isArchived }) => !isArchived).map((item) => [titleKey(item), item]));
  for (const issue of free.values()) {
    const twin = byTitle.get(titleKey(issue));
    if (!twin || held.has(issue.number) || splitMarker(issue.body).key || (twin.finished && issue.state === 'open'))
      continue;
    held.add(issue.number);
    unlinked.delete(twin);
    report.leaveOut(
      { item: twin, issue },
      `both, since they have the same title. ${pairHint(twin, issue)} If not, retitle one`,
    );
  }
  return {
    pairs,
    newIssues: [...free.values()].filter(({ number }) => !held.has(number)).sort((a, b) => a.number - b.number),
    newItems: [...unlinked].filter(({ isArchived }) => !isArchived),
  };
}

function isSameIssue(item: Item, issue: FullIssue): boolean {
  return (
    titleKey(item) === titleKey(issue) || Date.parse(textIn(item, 'source_created')) === Date.parse(issue.created_at)
  );
}

/** What the import saw, as far as that can still be told. Without a baseline, an empty side takes the other's value. */
function baselineOfImport(item: Item, issue: FullIssue): Baseline {
  const baseline: Baseline = {};
  if (!textIn(item, 'source_id').endsWith(`#${issue.number}`)) return baseline;
  const theirs = issueFacts(issue);
  const keep = (key: string, value = theirs.get(key) ?? ''): void => remember(baseline, key, value, value);
  if (/^closed$/i.test(textIn(item, 'source_status'))) {
    const reason = textIn(item, 'source_resolution').toLowerCase();
    keep('state', reason === 'not_planned' || reason === 'duplicate' ? reason : 'completed');
  }
  if (Date.parse(issue.updated_at) > Date.parse(textIn(item, 'source_updated')) || !textIn(item, 'source_updated'))
    return baseline;
  // The issue is as it was. A list that was imported without some field must not clear that.
  keep('title');
  if (asBody(item.description ?? '')) keep('body');
  if (item.milestone) keep('milestone');
  if (item.tags.length > 0) for (const key of theirs.keys()) if (key.startsWith('labels:')) keep(key);
  return baseline;
}

function titleKey({ title }: { title: string }): string {
  return asLine(title).toLowerCase();
}

function pairHint({ id }: Item, issue: FullIssue): string {
  return `If they are the same, run \`${pairCommand(id, issue)}\`.`;
}

function pairCommand(id: string, { number }: FullIssue): string {
  return `yurtle-kanban github pair ${id} ${number}`;
}
