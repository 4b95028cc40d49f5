// Makes an item's issue, once.
import { KanbanError } from '@yurtle-kanban/plugins';
import { completed } from '../api/issues.ts';
import type { Issue } from '../api/shapes.ts';
import type { Item } from '../board/items.ts';
import { type Baseline, remember } from '../merge/facts.ts';
import { DUPLICATE, splitMarker, withMarker } from '../text/markers.ts';
import { asBody, asLine, asTitle, respelled } from '../text/strangers.ts';
import { issueFacts, whyTooLong } from './compare.ts';
import type { Pair, Run } from './run.ts';
import { vouchFor } from './vouch.ts';

export interface Published {
  pair: Pair;
  /** A clone that does not share this board, and so cannot see the lease, has made the issue. */
  isRivals: boolean;
}

export function draftOf({ id, title, description }: Item): { item: string; title: string; body: string } {
  return { item: id, title: asLine(title), body: asBody(description ?? '') };
}

/** GitHub takes no state here, and refuses all for one unknown assignee. So the rest follows as any change does. */
export async function publish(run: Run, item: Item, key: string, boardMark: string): Promise<Published> {
  const { repository } = run;
  const { title, body } = draftOf(item);
  const firstWithMarker = async (): Promise<Issue | undefined> => {
    const marked = (await repository.newestIssues()).filter(
      (issue) =>
        splitMarker(issue.body).key?.endsWith(key.slice(boardMark.length)) && !run.items.idOf(`#${issue.number}`),
    );
    await vouchFor(run, 'issue', marked);
    return marked.filter(({ id }) => run.vouched.has(`issue:${id}`)).sort((a, b) => a.number - b.number)[0];
  };

  let issue = await firstWithMarker();
  let isRivals = issue !== undefined;
  if (!issue) {
    const labels = item.tags.map(asLine).filter((label) => !whyTooLong('labels', label));
    const fields = { title, body: withMarker(respelled(body, item.description ?? ''), key), labels };
    const made = await repository.create(fields).catch(async (error) => {
      // Sending it again could make a second one, if the first is only slow.
      const found = error instanceof KanbanError && error.code === 'unreachable' && (await firstWithMarker());
      if (!found) throw error;
      return found;
    });
    const first = await firstWithMarker();
    issue = first && first.number < made.number ? first : made;
    isRivals = issue !== made;
    if (isRivals) {
      const body = withMarker(`Duplicate of #${issue.number}`, DUPLICATE);
      await repository.update(made.number, { body, state: 'closed', state_reason: 'duplicate' });
    }
  }
  const baseline: Baseline = {};
  const held = issueFacts(issue);
  if (!isRivals)
    for (const [field, sent] of Object.entries({ title: asTitle(title), body }))
      remember(baseline, field, sent, held.get(field) ?? '');
  const [full] = (await completed(repository, [issue])) as [Pair['issue']];
  return { pair: { item, issue: full, synced: { baseline, stamps: {} } }, isRivals };
}
