// The second half of a sync: write to GitHub under the lease, and record on the board what was done.
import { KanbanError } from '@yurtle-kanban/plugins';
import { Refusal } from '../api/client.ts';
import type { Issue } from '../api/shapes.ts';
import type { Lease } from '../board/lease.ts';
import { type State, saveSynced } from '../board/ledger.ts';
import { type Plan, saveLink } from './plan.ts';
import { publish } from './publish.ts';
import { pushFrom } from './push.ts';
import type { Pair } from './run.ts';

/** Whatever stops it, what was done until then is recorded. After a kill, the markers and the values tell. */
export async function send(plan: Plan, state: State, lease: Lease, issues: readonly Issue[]): Promise<void> {
  const { run, changes, newItems } = plan;
  const { board, storage, repository, report, items, options } = run;
  const keys = new Map(Object.entries(state.creating).map(([key, { item }]) => [item, key]));
  const ids = new Map(issues.map(({ number, id }) => [`#${number}`, id]));
  const made: Pair[] = [];
  const tried = new Set<string>();

  const record = async (isLast: boolean): Promise<void> => {
    const save = async (): Promise<void> => {
      await lease.requireHeld();
      const creating = { ...state.creating };
      for (const pair of [...changes.keys(), ...made]) await saveSynced(storage, pair.issue.number, pair.synced);
      for (const pair of made) {
        // An item that was archived or broken meanwhile is found by its marker later.
        if (!(await board.item(pair.item.id))) continue;
        await saveLink(run, pair);
        delete creating[keys.get(pair.item.id) ?? ''];
      }
      for (const { id } of newItems) if (isLast && !tried.has(id)) delete creating[keys.get(id) ?? ''];
      await storage.set('state', { ...state, creating });
      await (isLast ? lease.clear() : lease.take());
    };
    await board.change(`Record what was sent to ${repository.name}`, save, { shared: options.shared });
  };
  repository.client.beforeWrite = async () => {
    if (lease.isDue) await record(false);
  };

  try {
    for (const item of newItems) items.disconnect(item);
    for (const item of newItems) {
      tried.add(item.id);
      const published = await publish(run, item, keys.get(item.id) ?? '', state.board).catch((error) => {
        // Any other refusal would meet each item alike.
        if (!(error instanceof Refusal && error.status === 422)) throw error;
        report.fail({ item }, `Its issue could not be made: ${error.message}`);
      });
      if (!published) continue;
      const { pair, isRivals } = published;
      made.push(pair);
      items.connect(item, `#${pair.issue.number}`);
      ids.set(`#${pair.issue.number}`, pair.issue.id);
      if (isRivals) throw new KanbanError('lost', 'A clone that does not share this board is syncing it too');
      report.did('pushed', pair, 'new');
    }
    for (const pair of [...made, ...changes.keys()]) {
      await pushFrom(run, pair, ids).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        report.fail(pair, `The issue can no longer be read: ${error.message}`);
      });
    }
  } finally {
    await record(true);
  }
}
