// What the sync remembers. It is stored with the board, and changes in the same commit as the items that it is about.
import { KanbanError, type StorageService } from '@yurtle-kanban/plugins';
import * as z from 'zod/mini';

const text = z.string();

const STATE = z.object({
  repository: text,
  /** Starts the marker of each issue that this board publishes. */
  board: text,
  /** The `--where` conditions of each push that someone confirmed. An empty list stands for all items. */
  approved: z.array(z.array(text)),
  /** What was about to be published when a sync began, by its marker's key, until the issue is known. */
  creating: z.record(text, z.object({ item: text, title: text, body: text })),
});

const SYNCED = z.object({
  baseline: z.record(text, z.union([text, z.tuple([text, text])])),
  /** The stamp that each comment has on the board, by its ID on GitHub. */
  stamps: z.record(text, text),
});

export type State = z.infer<typeof STATE>;
export type Synced = z.infer<typeof SYNCED>;

export interface Ledger {
  state: State | undefined;
  /** By the issue's number. An entry outlives its item, so that a removed item does not come back. */
  issues: Map<number, Synced>;
}

export const STORAGE_FOLDER = '.kanban/storage/github/';

export async function readLedger(storage: StorageService): Promise<Ledger> {
  const state = await storage.get('state');
  const issues = [...(await storage.entries('issues/'))].map(([key, value]): [number, Synced] => [
    Number(key.slice('issues/'.length)),
    checked(SYNCED, key, value),
  ]);
  return { state: state === undefined ? undefined : checked(STATE, 'state', state), issues: new Map(issues) };
}

export function saveSynced(storage: StorageService, number: number, { baseline, stamps }: Synced): Promise<void> {
  const sorted = Object.entries(baseline).sort(([a], [b]) => (a < b ? -1 : 1));
  return storage.set(`issues/${number}`, { baseline: Object.fromEntries(sorted), stamps });
}

function checked<Shape>(shape: z.ZodMiniType<Shape>, key: string, value: unknown): Shape {
  const result = shape.safeParse(value);
  if (result.success) return result.data;
  throw new KanbanError('unreadable', `${STORAGE_FOLDER}${key}.json is not as the sync wrote it`, {
    hint: 'Restore it from git.',
  });
}
