import { type Board, KanbanError } from '@yurtle-kanban/board';
import type { BoardStore } from '@yurtle-kanban/store';
import { unseal } from './envelope.ts';
import { cipherPath, hasExpired, labelPath, requireSecret } from './files.ts';
import { requireIdentity } from './identity.ts';

/** The values, by name. It throws for a secret that is missing, expired or not the caller's to read. */
export async function readSecrets(
  store: BoardStore,
  names: readonly string[],
  board?: Board,
): Promise<Record<string, string>> {
  if (names.length === 0) return {};
  const { snapshot } = board ?? (await (store.options.at === undefined ? store.peek() : store.read()));
  for (const name of names) requireSecret(snapshot, name);
  snapshot.prefetch?.(names.flatMap((name) => [labelPath(name), cipherPath(name)]));
  const identity = await requireIdentity(store.env);
  const values: [string, string][] = [];
  for (const name of names) {
    const secret = await unseal(snapshot, name, identity);
    if (hasExpired(secret, store.now())) {
      throw new KanbanError('refused', `The secret ${name} expired at ${secret.expires}`, {
        hint: `Give it a new value with: yurtle-kanban secret set ${name}`,
      });
    }
    values.push([name, secret.value]);
  }
  return Object.fromEntries(values);
}
