import { type Board, type Config, counted, type Finding, firstFew } from '@yurtle-kanban/board';
import type { OwnBranch } from './branch.ts';
import { unlessConfigIsBroken } from './broken-config.ts';
import { landedIds, type Outbox, readOutbox, type Slot, waiting } from './outbox.ts';
import { cachedPreview, cachePreview, type Preview, previewKey } from './preview.ts';
import type { BranchSource, PendingFile } from './source.ts';

/** What reads show: the branch as it was last fetched, then the outbox. */
export interface View {
  tip: string;
  outbox: Outbox;
  preview: Preview;
  source: BranchSource;
  config: Config;
  board(): Promise<Board>;
}

const last = new WeakMap<OwnBranch, { key: string; view: View; own: Config }>();

/** It gives the same board for as long as neither the branch nor the outbox changes. */
export async function viewOf(branch: OwnBranch): Promise<View> {
  // The outbox comes first: a write that lands between the two is then in both, rather than in neither.
  const outbox = readOutbox(branch);
  const tip = branch.tip();
  const key = `${previewKey(tip, outbox)} ${Object.keys(outbox.landed)}`;
  const known = last.get(branch);
  // Plugins are in the checkout, and so change while the branch does not.
  const isSame =
    known?.key === key && (known.own.plugins.length === 0 || known.own === (await branch.configOf(known.view.source)));
  if (isSame) return known.view;

  await branch.prepare(tip);
  const preview = await previewOf(branch, tip, outbox);
  const source = branch.newestSource(tip, preview.files);
  const own = await branch.configOf(source);
  // A server's requests all ask at once, and should share one board.
  const rival = last.get(branch);
  if (rival?.key === key && rival.own === own) return rival.view;
  const notices = noticesOf(outbox, preview);
  const config = notices.length > 0 ? { ...own, warnings: own.warnings.concat(notices) } : own;
  let board: Promise<Board> | undefined;
  const view: View = {
    tip,
    outbox,
    preview,
    source,
    config,
    board: () => (board ??= branch.boardOf(source, config)),
  };
  last.set(branch, { key, view, own });
  return view;
}

/** The files that reads show, and a key that changes with them. Under a broken config, the branch's alone. */
export async function shownFiles(
  branch: OwnBranch,
): Promise<{ key: string; source: BranchSource; pending: PendingFile[] }> {
  const tip = branch.tip();
  const view = await unlessConfigIsBroken(viewOf(branch));
  if (view) return { key: previewKey(view.tip, view.outbox), source: view.source, pending: view.preview.files };
  return { key: tip, source: branch.newestSource(tip), pending: [] };
}

/** The IDs that reads show for what was made offline. */
export async function shownIds(branch: OwnBranch): Promise<Map<Slot, string>> {
  const outbox = readOutbox(branch);
  const view = waiting(outbox).length > 0 && branch.findTip() ? await unlessConfigIsBroken(viewOf(branch)) : undefined;
  return view ? new Map(view.preview.ids) : landedIds(outbox);
}

async function previewOf(branch: OwnBranch, tip: string, outbox: Outbox): Promise<Preview> {
  if (waiting(outbox).length === 0) return { files: [], ids: [...landedIds(outbox)], items: [], objections: [] };
  const known = cachedPreview(branch, tip, outbox);
  if (known) return known;
  const preview = await (await import('./rehearse.ts')).rehearse(branch, tip, outbox);
  cachePreview(branch, tip, outbox, preview);
  return preview;
}

function noticesOf(outbox: Outbox, { items, objections }: Preview): Finding[] {
  const pending = waiting(outbox).length;
  const refused = outbox.entries.length - pending;

  const about = items.length > 0 ? ` (${firstFew(items)})` : '';
  const notices = objections.map((message) => ({ type: 'pending', message }));
  if (pending > 0) {
    const message = `${counted(pending, 'write is', 'writes are')} pending${about}, and shown only in this clone. Send with: yurtle-kanban sync`;
    notices.push({ type: 'pending', message });
  }
  if (refused > 0) {
    const message = `${counted(refused, 'write was', 'writes were')} refused by the team's board. See: yurtle-kanban status`;
    notices.push({ type: 'refused', message });
  }
  return notices;
}
