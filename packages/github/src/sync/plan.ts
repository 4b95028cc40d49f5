// The first half of a sync, which is one change of the board: pull, and work out what is to be pushed.
import type { FullIssue } from '../api/issues.ts';
import { type Item, Items, textIn } from '../board/items.ts';
import { type State, type Synced, saveSynced } from '../board/ledger.ts';
import type { Step } from '../merge/three-way.ts';
import { compare, whyTooLong } from './compare.ts';
import { pairUp } from './pairing.ts';
import { draftOf } from './publish.ts';
import { importIssues, noteAgreed, pullInto } from './pull.ts';
import { stepsToSend } from './push.ts';
import type { Pair, Run } from './run.ts';

export interface Plan {
  run: Run;
  /** Those that `--where` lets through. */
  pairs: Pair[];
  changes: Map<Pair, Step[]>;
  newItems: Item[];
}

/** `admitted` holds back the other new issues. */
export async function pullAndPlan(
  start: Run,
  state: State,
  known: Map<number, Synced>,
  issues: readonly FullIssue[],
  admitted?: ReadonlySet<number>,
): Promise<Plan> {
  const { board, storage, options, report } = start;
  let run = start;
  let pairing = pairUp(run, state, known, issues);
  const arriving = pairing.newIssues.filter(
    ({ number }) => options.pulls && !options.settle && (admitted?.has(number) ?? true),
  );
  if (arriving.length > 0) {
    await importIssues(run, arriving);
    run = { ...run, items: await Items.read(board) };
    pairing = pairUp(run, state, known, issues);
  }
  const isNew = new Set(arriving);
  const chosen = await chosenIds(run, options.where);
  const isChosen = ({ id }: Item): boolean => (options.settle ? id === options.settle.id : (chosen?.has(id) ?? true));
  report.keepOnly((id) => !id || isChosen(run.items.find(id) as Item));

  const newItems = pairing.newItems.filter(
    (item) => options.pushes && !options.settle && isChosen(item) && fits(run, item),
  );
  for (const item of newItems) run.items.connect(item, item.id);
  const pairs = pairing.pairs.filter(({ item, issue }) => isChosen(item) || isNew.has(issue));
  const changes = new Map<Pair, Step[]>();
  for (const pair of pairs) {
    let comparison = compare(run, pair);
    noteAgreed(pair, comparison);
    const taken = options.pulls ? await pullInto(run, pair, comparison) : [];
    if (taken.length > 0) {
      comparison = compare(run, pair);
      noteAgreed(pair, comparison);
    }
    report.did('pulled', pair, isNew.has(pair.issue) ? 'new' : taken);
    const steps = options.pushes ? stepsToSend(pair, comparison) : [];
    if (steps.length > 0) changes.set(pair, steps);
    report.compared(pair, comparison);
    await saveSynced(storage, pair.issue.number, pair.synced);
    if (!textIn(pair.item, 'github_issue') && !pair.item.isArchived) await saveLink(run, pair);
  }
  report.noteUnsynced([...pairs.map(({ item }) => item), ...newItems], issues);
  return { run, pairs, changes, newItems };
}

export async function saveLink({ board, repository }: Run, { item, issue }: Pair): Promise<void> {
  await board.run('update', { id: item.id, set: { github_issue: `${repository.name}#${issue.number}` } });
}

/** Undefined stands for all. */
export async function chosenIds(
  { board }: Pick<Run, 'board'>,
  where: readonly string[],
): Promise<Set<string> | undefined> {
  if (where.length === 0) return undefined;
  const found = [...(await board.items({ where })), ...(await board.items({ where, archived: true }))];
  return new Set(found.map(({ id }) => id));
}

function fits({ report }: Run, item: Item): boolean {
  const { title, body } = draftOf(item);
  const reason = whyTooLong('title', title) ?? whyTooLong('body', body);
  if (reason) report.leaveOut({ item }, `all, because of ${reason}`);
  return !reason;
}
