import type { Snapshot } from '@yurtle-kanban/board';
import type { BoardStore } from '@yurtle-kanban/store';
import { hasExpired, type Label, labelPath, readLabel, secretNames } from './files.ts';
import { findIdentity } from './identity.ts';

export interface SecretRow extends Label {
  name: string;
  expired: boolean;
  /** Whether the caller's key is among the readers. */
  readable: boolean;
}

/** What the labels say. Nothing is decrypted. */
export async function listSecrets(store: BoardStore, files: Snapshot): Promise<SecretRow[]> {
  const own = await findIdentity(store.env);
  const names = secretNames(files);
  files.prefetch?.(names.map(labelPath));
  return names.map((name) => {
    const found = readLabel(files.read(labelPath(name)));
    if (!found) store.warn(`${labelPath(name)} is missing or damaged`);
    const label = found ?? { readers: [], expires: null, description: null };
    const readable = label.readers.some(({ key }) => key === own?.key);
    return { name, ...label, expired: hasExpired(label, store.now()), readable };
  });
}
