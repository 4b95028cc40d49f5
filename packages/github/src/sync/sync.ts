import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type Context, KanbanError } from '@yurtle-kanban/plugins';
import { apiAddress, findToken } from '../api/access.ts';
import { TOKEN_HINT } from '../api/client.ts';
import { completed, type FullIssue } from '../api/issues.ts';
import { Repository } from '../api/repository.ts';
import { Items } from '../board/items.ts';
import { Lease } from '../board/lease.ts';
import { type Ledger, readLedger, type State } from '../board/ledger.ts';
import { People } from '../board/people.ts';
import { requireLinked, type Settings } from '../link.ts';
import { markerKeyOf } from './pairing.ts';
import { chosenIds, type Plan, pullAndPlan } from './plan.ts';
import { draftOf } from './publish.ts';
import { Report, type ReportJson } from './report.ts';
import type { Options, Run } from './run.ts';
import { send } from './send.ts';
import { vouchFor } from './vouch.ts';

export type Given = Context<'board' | 'storage' | 'cache', Settings>;

/** How long to wait for another sync to end. */
const PATIENCE_MS = 60_000;

interface Attempt extends Omit<Run, 'items' | 'report'> {
  lease: Lease;
  ledger: Ledger;
  state: State;
  issues: FullIssue[];
  hasToken: boolean;
}

export async function sync(context: Given, options: Options): Promise<ReportJson> {
  const { board, storage, settings, env, warn } = context;
  const address = apiAddress(env);
  const name = requireLinked(settings);
  await chosenIds(context, options.where);
  const token = await findToken(env, address);
  const repository = new Repository({ address, token, fetch: context.fetch, pages: context.cache, warn }, name);
  const lease = new Lease(storage, await context.actor());
  const people = new People(settings.people);
  const deadline = Date.now() + PATIENCE_MS;
  try {
    for (let tries = 0; ; tries++) {
      // The board is read before GitHub, so that no issue is older than its baseline.
      const [ledger, rival] = await preview(
        context,
        options,
        async () => [await readLedger(storage), await lease.rival()] as const,
      );
      if (!rival || options.dryRun) {
        const state = requireState(ledger, name);
        const parts = { board, storage, repository, people, options, vouched: new Set<string>() };
        const issues = await readIssues(parts, ledger);
        const report = await attempt({ ...parts, lease, ledger, state, issues, hasToken: !!token });
        if (report) return report;
      }
      if (Date.now() > deadline) {
        const hint = rival && `Try again later. If that sync was killed, its lease ends at ${rival.until}.`;
        throw new KanbanError('busy', `${rival?.by ?? 'Someone else'} is syncing with ${name}`, { hint });
      }
      if (rival && tries === 0) warn(`${rival.by} is syncing with ${name}. Waiting for that to end`);
      await sleep(Math.min(250 * (tries + 1), 2000));
    }
  } finally {
    lease.abandon();
  }
}

async function readIssues(run: Pick<Run, 'repository' | 'vouched'>, ledger: Ledger): Promise<FullIssue[]> {
  const issues = await completed(run.repository, await run.repository.issues());
  for (const issue of issues) {
    const stamps = ledger.issues.get(issue.number)?.stamps;
    await vouchFor(run, 'issue', [issue]);
    await vouchFor(
      run,
      'comment',
      issue.thread.filter(({ id }) => !stamps?.[id]),
    );
  }
  return issues;
}

/** Undefined if another sync came between the reading and the writing. */
async function attempt(given: Attempt): Promise<ReportJson | undefined> {
  const { board, storage, repository, options, lease, ledger, issues } = given;
  const pull = async (admitted?: Set<number>): Promise<Plan> => {
    const run = { ...given, items: await Items.read(board), report: new Report(repository.name) };
    return pullAndPlan(run, given.state, ledger.issues, issues, admitted);
  };
  // Conditions are about items, so the new issues are first made into items on trial.
  const admitted =
    options.where.length > 0 && options.pulls
      ? await preview(given, options, async () => chosenNumbers(await pull()))
      : undefined;
  if (options.dryRun) return previewOf(await preview(given, options, () => pull(admitted)), 'dry_run');

  let unconfirmed: Plan | undefined;
  const change = async (): Promise<{ plan: Plan; state: State | undefined } | undefined> => {
    if ((await lease.rival()) || !isDeepStrictEqual(await readLedger(storage), ledger)) return undefined;
    const plan = await pull(admitted);
    if (plan.changes.size + plan.newItems.length === 0) {
      await lease.clear();
      await storage.set('state', withoutFound(given.state, plan));
      return { plan, state: undefined };
    }
    const isApproved = await isCovered(plan, given.state);
    if (!isApproved && !options.confirmed) {
      unconfirmed = plan;
      throw new KanbanError('refused', 'The push is not confirmed');
    }
    if (!given.hasToken) throw new KanbanError('declined', 'Writing to GitHub needs a token', { hint: TOKEN_HINT });
    const state = withIntents(withoutFound(given.state, plan), plan, isApproved);
    await storage.set('state', state);
    await lease.take();
    return { plan, state };
  };
  const changed = await board
    .change(`Sync with ${repository.name}`, change, { shared: options.shared })
    .catch((error) => {
      if (!unconfirmed) throw error;
    });
  if (unconfirmed) return previewOf(unconfirmed, 'unconfirmed');
  if (!changed?.value) return undefined;

  const { plan, state } = changed.value;
  const { report } = plan.run;
  if (state) await send(plan, state, lease, issues).catch((error) => report.stop(error));
  return report.json();
}

/** Runs work on the newest board and keeps none of its writes. A dry run would see the board as it was last fetched. */
async function preview<Value>(
  { board }: Pick<Run, 'board'>,
  { shared }: Options,
  work: () => Promise<Value>,
): Promise<Value> {
  const seen: Value[] = [];
  const look = async (): Promise<never> => {
    seen.push(await work());
    throw new KanbanError('refused', 'Nothing is kept');
  };
  await board.change('Look at the board', look, { shared }).catch((error) => {
    if (seen.length === 0) throw error;
  });
  return seen[0] as Value;
}

function previewOf({ run: { report }, newItems, changes }: Plan, kind: 'dry_run' | 'unconfirmed'): ReportJson {
  for (const item of newItems) report.did('pushed', { item }, 'new');
  for (const [pair, steps] of changes) report.did('pushed', pair, steps);
  return report.json(kind);
}

async function chosenNumbers({ run, pairs }: Plan): Promise<Set<number>> {
  const chosen = await chosenIds(run, run.options.where);
  return new Set(pairs.filter(({ item }) => chosen?.has(item.id)).map(({ issue }) => issue.number));
}

/** Confirming a push of some items is no leave to publish the others. */
async function isCovered({ run, newItems }: Plan, { approved }: State): Promise<boolean> {
  let uncovered = newItems;
  for (const where of approved) {
    // A condition may name a field that is gone since.
    const chosen = await chosenIds(run, where).catch(() => new Set<string>());
    uncovered = uncovered.filter(({ id }) => chosen && !chosen.has(id));
  }
  return approved.length > 0 && uncovered.length === 0;
}

function withoutFound(state: State, { pairs }: Plan): State {
  const found = new Set(pairs.map(({ item }) => item.id));
  return {
    ...state,
    creating: Object.fromEntries(Object.entries(state.creating).filter(([, { item }]) => !found.has(item))),
  };
}

function withIntents(state: State, { run, newItems }: Plan, isApproved: boolean): State {
  const earlier = new Map(Object.entries(state.creating).map(([key, { item }]) => [item, key]));
  const creating = newItems.map((item) => [earlier.get(item.id) ?? markerKeyOf(state, item), draftOf(item)]);
  return {
    ...state,
    approved: isApproved ? state.approved : [...state.approved, [...run.options.where]],
    creating: { ...state.creating, ...Object.fromEntries(creating) },
  };
}

function requireState({ state }: Ledger, name: string): State {
  if (state?.repository === name) return state;
  throw new KanbanError(
    'invalid_config',
    `The config names ${name}, but the board is ${state ? `linked to ${state.repository}` : 'not linked to it'}`,
    {
      hint: `Run: yurtle-kanban github link ${name}`,
    },
  );
}
