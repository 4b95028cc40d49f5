import type { Board } from '@yurtle-kanban/board';
import type { InputOf } from '@yurtle-kanban/board/catalogue';
import type { Write } from '@yurtle-kanban/board/operations';
import type { WriteResult } from '@yurtle-kanban/store';
import { CATALOGUE } from './entries.ts';
import type { BoundWrite, Entry, Settings, Task, View } from './entry.ts';

export type EntryName = keyof typeof CATALOGUE;

type EntryOf<Name extends EntryName> = Awaited<ReturnType<(typeof CATALOGUE)[Name]>>;

/** For any name at all, any object: the entry checks it. */
export type Input<Name extends EntryName> = EntryName extends Name ? object : InputOf<EntryOf<Name>['params']>;

type AnswerOf<Each> =
  Each extends View<infer _, infer Answer>
    ? Answer
    : Each extends Task<infer _, infer Answer>
      ? Answer
      : Each extends BoundWrite<infer _, infer Data>
        ? WriteResult<Data>
        : Each extends Write<infer _, infer Data>
          ? WriteResult<Data>
          : never;

export interface Outcome<Name extends EntryName> {
  entry: Entry;
  answer: EntryName extends Name ? unknown : AnswerOf<EntryOf<Name>>;
  /** The board that a view answered from, or that a write was planned on. What needs no board has none. */
  board: EntryOf<Name> extends { perform: unknown } ? undefined : Board;
  /** The answer as the entry's `output` describes it. */
  json(): Promise<unknown>;
}

export const ENTRY_NAMES = Object.keys(CATALOGUE) as EntryName[];

/** One of ours, or else a plugin's. Without `settings`, only the plugins that ship with us count. */
export async function loadEntry(name: string, settings?: Settings): Promise<Entry> {
  if (Object.hasOwn(CATALOGUE, name)) return (await CATALOGUE[name as EntryName]()) as Entry;
  return (await import('../plugins/lookup.ts')).pluginEntry(name, settings, ENTRY_NAMES);
}

/** The entries that plugins add, or only those whose name starts with a word. */
export async function loadPluginEntries(settings?: Settings, word?: string): Promise<[EntryName, Entry][]> {
  return (await import('../plugins/lookup.ts')).pluginEntries(settings, word) as Promise<[EntryName, Entry][]>;
}
