import type { AuditEvent } from '@yurtle-kanban/access/audit';
import { authorise, authoriseStep } from '@yurtle-kanban/access/authorise';
import { Denied, isDenied } from '@yurtle-kanban/access/denied';
import { type Caller, isLimited } from '@yurtle-kanban/access/key';
import { storeWithin } from '@yurtle-kanban/access/limits/store';
import { shieldedFromWarnings } from '@yurtle-kanban/access/limits/warnings';
import { AUDITS_ITSELF, BESIDE_THE_BOARD } from '@yurtle-kanban/access/policy';
import { KanbanError, sameName } from '@yurtle-kanban/board';
import type { BoardStore, WriteResult } from '@yurtle-kanban/store';
import type { Backing } from '../backing.ts';
import { isWrite, type RunOptions } from '../catalogue/entry.ts';
import { loadEntry } from '../catalogue/names.ts';
import { runEntry } from '../catalogue/run.ts';
import type { KanbanService } from '../service.ts';
import type { Recording } from './recording.ts';

export interface KeyedOptions extends Recording {
  readOnly?: boolean | undefined;
  /** Hears of each write and each refusal. */
  record(event: Omit<AuditEvent, 'key'>): void;
}

/** The service as one key has it: every call is authorised, acts in the key's name, and sees only the key's part. */
export function keyedService(service: KanbanService, caller: Caller, options: KeyedOptions): KanbanService {
  return service.through((inner) => {
    const whole = requireStore(inner);
    const store = storeWithin(whole, caller);
    const shielded = <Result>(work: () => Result): Result => (isLimited(caller) ? shieldedFromWarnings(work) : work());
    const read = () => shielded(() => store.read());
    return {
      root: inner.root,
      run: (...call) => shielded(() => runAs(caller, options, whole, call)) as never,
      read,
      lastRead: read,
      config: () => store.config(),
      on() {
        throw new Denied('A key cannot subscribe to events');
      },
    };
  });
}

async function runAs(
  caller: Caller,
  { record, readOnly, ...recording }: KeyedOptions,
  whole: BoardStore,
  [name, input, asked = {}, leniency]: Parameters<Backing['run']>,
): ReturnType<Backing['run']> {
  const seen = storeWithin(whole, caller);
  const settings = { getConfig: () => seen.config() };
  const entry = await loadEntry(name, settings);
  // A plugin is loaded once, for the true store. No limited key gets as far as running one.
  const store = entry.plugin !== undefined || BESIDE_THE_BOARD.includes(name) ? whole : seen;
  // Agents send these all the time.
  const isRoutine = name === 'agents.heartbeat';
  const options: RunOptions = {
    ...asked,
    agent: caller.name,
    author: caller.name,
    caller,
    // Without a commit of its own, nothing in git would name the key.
    commit: recording.commit ?? true,
    push: recording.push,
    isPushImplied: recording.isPushImplied,
    neverWait: recording.push !== false,
    client: `${caller.name}\n${asked.client ?? ''}`,
    async mayRun(other, its) {
      authoriseStep(caller, other, await loadEntry(other, settings), its);
      await asked.mayRun?.(other, its);
    },
  };
  try {
    authorise(caller, name, entry, input);
    if (readOnly && entry.effect !== 'read') throw new Denied('This board is served read-only');
    const other = asked.agent ?? asked.actor;
    if (other !== undefined && entry.effect !== 'read' && !sameName(other, caller.name))
      store.warn(`This is done as ${caller.name}, the name of the key, and not as ${other}`);
    const outcome = await runEntry(store, name, input, options, leniency);
    const written = isWrite(entry) ? (outcome.answer as WriteResult<unknown>) : undefined;
    // A limited key cannot run `undo`.
    if (written && isLimited(caller)) delete written.undo;
    if (entry.effect !== 'read' && !options.dryRun && !isRoutine && !AUDITS_ITSELF.includes(name)) {
      const { item, commit, message } = written ?? {};
      record({ kind: 'write', action: name, item: item?.id, commit: commit ?? undefined, detail: message });
    }
    return outcome;
  } catch (error) {
    if (isDenied(error) || entry.effect !== 'read')
      record({ kind: 'refusal', action: name, detail: (error as Error).message });
    throw error;
  }
}

function requireStore({ store }: Backing): BoardStore {
  if (store) return store;
  throw new KanbanError('usage', 'Keys belong to a clone, and this service has none');
}
