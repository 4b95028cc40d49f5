import { hostname } from 'node:os';
import { type Board, type Config, describeFinding, KanbanError } from '@yurtle-kanban/board';
import { camelCase, checkInput } from '@yurtle-kanban/board/catalogue';
import { Connection, decodeOutcome, needsCheckout, OUTCOME_TYPE } from '@yurtle-kanban/remote';
import type { OpenOptions, WriteResult } from '@yurtle-kanban/store';
import type { Backing, ConnectOptions } from '../backing.ts';
import { usesDot } from '../catalogue/dot.ts';
import { type Entry, isWrite, type RunOptions } from '../catalogue/entry.ts';
import { type EntryName, loadEntry, type Outcome } from '../catalogue/names.ts';
import type { Leniency } from '../catalogue/run.ts';
import { fetchWith } from '../network/fetch.ts';

export function connectTo(url: string | URL, token: string | undefined, env: OpenOptions['env']): Connection {
  return new Connection(url, token, { fetch: fetchWith(env ?? process.env) });
}

/** Runs each entry on a server. */
export function remoteBacking(url: string | URL, token: string | undefined, options: ConnectOptions): Backing {
  const { env = process.env, onWarning = (message) => process.emitWarning(message, 'KanbanWarning') } = options;
  const connection = connectTo(url, token, env);
  const agent = options.agent ?? (env.YURTLE_AGENT || undefined);
  /** As in a clone, a board's warning is told once for as long as it lasts. */
  let reported = new Set<string>();

  async function run(
    name: EntryName,
    given: object,
    asked: RunOptions = {},
    { trustsReads }: Leniency = {},
  ): Promise<Outcome<EntryName>> {
    const entry = await loadEntry(name, { getConfig: config });
    if (name === 'config.show') return outcomeOf(entry, await config());
    if (entry.withheld?.http) throw needsCheckout(name.replaceAll('.', ' '));
    const input = trustsReads && !isWrite(entry) ? knownKeys(entry, given) : checkInput(entry.params, given);
    refuseWhatNeedsCheckout(entry, input, asked);
    // Left out, it would be the server's.
    if (entry.params.machine) Object.assign(input, { machine: Reflect.get(input, 'machine') ?? hostname() });
    const withJson = entry.effect !== 'read' || !(trustsReads || options.lazyJson);
    const { json, ...outcome } = await send(name, entry, input, asked, withJson);
    const askAgain = async (): Promise<unknown> => (await send(name, entry, input, asked, true)).json;
    return { ...outcome, entry, json: withJson ? async () => json : askAgain } as Outcome<EntryName>;
  }

  function tellWarningsOf(error: unknown): never {
    if (!(error instanceof KanbanError)) throw error;
    const { warnings } = error.details;
    delete error.details.warnings;
    for (const warning of Array.isArray(warnings) ? warnings : []) if (!reported.has(warning)) onWarning(warning);
    throw error;
  }

  async function config(): Promise<Config> {
    return ((await run('boards', {})).board as Board).config;
  }

  async function send(name: EntryName, entry: Entry, input: object, asked: RunOptions, withJson: boolean) {
    const route = `api/run/${name}?${queryOf({ ...asked, agent: asked.agent ?? asked.actor ?? agent }, withJson)}`;
    const sending = { accept: OUTCOME_TYPE, writes: entry.effect !== 'read', signal: asked.signal };
    const { mediaType, text } = await connection.post(route, input, sending).catch(tellWarningsOf);
    if (mediaType !== OUTCOME_TYPE) {
      throw new KanbanError('unreachable', `${connection.url} did not answer as a yurtle-kanban server`, {
        hint: 'Check the address, and that the server is not older than this client.',
      });
    }
    const { warnings, ...outcome } = decodeOutcome(text);
    const lasting = new Set(outcome.board?.warnings.map(describeFinding) ?? reported);
    for (const warning of new Set([...lasting, ...warnings])) if (!reported.has(warning)) onWarning(warning);
    reported = lasting;
    if (asked.push && !asked.dryRun && isUnpushed(entry, outcome.answer))
      onWarning('The server saved this, and is not set to push it.');
    return outcome;
  }

  return {
    root: connection.url.href,
    isRemote: true,
    run: run as Backing['run'],
    read: () => Promise.reject(needsCheckout('Loading the whole board')),
    lastRead: () => Promise.reject(needsCheckout('Loading the whole board')),
    config,
    on() {
      throw needsCheckout('Listening for events');
    },
  };
}

function outcomeOf(entry: Entry, answer: unknown): Outcome<EntryName> {
  return { entry, answer, json: async () => answer } as Outcome<EntryName>;
}

function knownKeys({ params }: Entry, given: object): object {
  return Object.fromEntries(Object.entries(given).filter(([key]) => Object.hasOwn(params, camelCase(key))));
}

function refuseWhatNeedsCheckout({ params }: Entry, input: object, { commit, push }: RunOptions): void {
  for (const [key, value] of Object.entries(input))
    if (value !== undefined && params[key]?.withheld?.http) throw needsCheckout(`The input ${key}`);
  if (usesDot(params, input, () => false)) throw needsCheckout('"." for the item of the current branch');
  if (commit === false) throw needsCheckout('Leaving a change uncommitted');
  if (push === false) throw needsCheckout('Keeping a change local');
}

function isUnpushed(entry: Entry, answer: unknown): boolean {
  if (!isWrite(entry)) return false;
  const { files, recorded } = answer as WriteResult;
  return files.length > 0 && (recorded === 'none' || recorded === 'committed');
}

function queryOf({ agent, message, dryRun }: RunOptions, json: boolean): URLSearchParams {
  const given = Object.entries({ agent, message, dry_run: dryRun || undefined, json });
  return new URLSearchParams(
    given.flatMap(([key, value]): [string, string][] => (value === undefined ? [] : [[key, String(value)]])),
  );
}
