import { type Board, type ItemView, KanbanError, type Page } from '@yurtle-kanban/board';
import { checkInput, type InputOf, type Params } from '@yurtle-kanban/board/catalogue';
import type { Operation, UpdateInput } from '@yurtle-kanban/board/operations';
import { type BoardStore, type WriteResult, withKanbanErrors, writeJson } from '@yurtle-kanban/store';
import { withDotResolved } from './dot.ts';
import { type AnyWrite, type Binding, type Call, isWrite, type RunOptions, type TaskCall } from './entry.ts';
import { noteGlimpse, noteListed, noteRead } from './last-read.ts';
import { type EntryName, type Input, loadEntry, type Outcome } from './names.ts';

type AnyInput = InputOf<Params>;

export interface Leniency {
  /** The typed methods for reads ignore keys that they do not know, and leave each value for the view to judge. */
  trustsReads?: boolean;
}

/** The one way in: finds the entry, checks its input, and runs it. */
export function runEntry<Name extends EntryName>(
  store: BoardStore,
  name: Name,
  given: Input<Name>,
  { actor, idempotencyKey, ...rest }: RunOptions = {},
  { trustsReads }: Leniency = {},
): Promise<Outcome<Name>> {
  return withKanbanErrors(async () => {
    const entry = await entriesOf(store)(name);
    const checked = trustsReads && !isWrite(entry) ? (given as AnyInput) : checkInput(entry.params, given);
    const input = await withDotResolved(store, entry.params, checked);
    const call: Call = { store, options: { ...rest, agent: rest.agent ?? actor } };
    if (isWrite(entry)) {
      if (idempotencyKey !== undefined) {
        const { repeatableId } = await import('@yurtle-kanban/store/write');
        call.options.writeId = repeatableId(call.options.agent ?? '', idempotencyKey, [name, given]);
      }
      return { entry, ...(await runWrite(call, name, entry, input)) };
    }
    if ('perform' in entry) {
      const write = async (other: string, its: object): Promise<WriteResult> =>
        (await runEntry(store, other as EntryName, its, call.options)).answer as WriteResult;
      const run: TaskCall['run'] = (other, its, options) => runEntry(store, other as EntryName, its, options);
      const answer = await entry.perform({ ...call, write, run }, input);
      return { entry, answer, board: undefined, json: async () => (entry.json ? entry.json(answer) : answer) };
    }
    const board = await (entry.read?.(store, input) ?? store.read());
    await store.tellNewIds(call.options.agent);
    const answer = await entry.answer({ ...call, board }, input);
    if (name === 'show') noteRead(call, answer as ItemView);
    if (name === 'list') noteListed(call, board, (answer as Page).items);
    const json = (): Promise<unknown> =>
      withKanbanErrors(async () => (entry.json ? entry.json(answer, board, input) : answer));
    return { entry, answer, board, json };
  }) as Promise<Outcome<Name>>;
}

/** A write's operation, ready to plan with this input. */
async function operationOf(
  call: Call,
  entry: AnyWrite,
  input: AnyInput,
  entryNamed = entriesOf(call.store),
): Promise<Operation<AnyInput, unknown>> {
  if (!('bind' in entry)) return entry;
  const { schemaOfParams } = await import('@yurtle-kanban/board/operations');
  return {
    ...entry,
    input: schemaOfParams(entry.params),
    plan: await entry.bind({ ...call, entryNamed }, input),
  };
}

/** For a write that waited in the outbox. */
export async function operationNamed(
  store: BoardStore,
  name: string,
  input: unknown,
): Promise<Operation<AnyInput, unknown>> {
  const getConfig = async () => (await import('../plugins/survey.ts')).configLastSeen(store);
  const entryNamed: Binding['entryNamed'] = (other) => loadEntry(other, { getConfig });
  const entry = await entryNamed(name);
  if (!isWrite(entry)) throw new KanbanError('refused', `${name} is no write`);
  const { followingReplay } = await import('../undo/remember.ts');
  return followingReplay(store, name, await operationOf({ store, options: {} }, entry, input as AnyInput, entryNamed));
}

function entriesOf(store: BoardStore): Binding['entryNamed'] {
  return (name) => loadEntry(name, { getConfig: () => store.config() });
}

export async function runWrite(
  call: Call,
  name: EntryName,
  entry: AnyWrite,
  given: AnyInput,
): Promise<{ answer: WriteResult<unknown>; board: Board; json(): Promise<object> }> {
  const {
    input: settled = given,
    options: asked = call.options,
    afterWrite,
  } = ('bind' in entry && (await entry.settle?.({ ...call, entryNamed: entriesOf(call.store) }, given))) || {};
  const {
    signal: _signal,
    onProgress: _onProgress,
    mayRun: _mayRun,
    client: _client,
    ...options
  } = recordedAs(entry, asked);
  const { id, description, expectedHash } = settled as Partial<UpdateInput>;
  const isRewrite = name === 'update' && description !== undefined;
  const input =
    id !== undefined && (isRewrite || expectedHash !== undefined)
      ? await (await import('./starting-point.ts')).withStartingPoint(call, settled as UpdateInput)
      : settled;
  const operation = await operationOf(call, entry, input);
  const { writeUndoably } = await import('../undo/remember.ts');
  const { result, board } = await writeUndoably(call.store, entry, operation, input, { ...options, entry: name });
  if (!options.dryRun) afterWrite?.();
  const item = options.dryRun ? null : result.item;
  if (item && isRewrite) noteRead(call, { id: item.id, description });
  else if (item) (name === 'claim' ? noteRead : noteGlimpse)(call, item);
  return { answer: result, board, json: async () => writeAnswerJson(entry, result, options.dryRun === true) };
}

function recordedAs(entry: AnyWrite, given: RunOptions): RunOptions {
  const options = ('bind' in entry && entry.optionsFor?.(given)) || given;
  if (entry.recording === 'shared') {
    return options.push === undefined ? { ...options, push: options.commit !== false, isPushImplied: true } : options;
  }
  if (entry.recording === 'local') return { ...options, push: options.push ?? false };
  return entry.recording === 'checkout' ? { ...options, push: false } : options;
}

function writeAnswerJson(entry: AnyWrite, result: WriteResult<unknown>, dryRun: boolean): object {
  return { ...writeJson(result), ...(entry.dryRun && { dry_run: dryRun }), ...entry.json?.({ ...result, dryRun }) };
}
