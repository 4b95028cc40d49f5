import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import type { BoardStore } from '@yurtle-kanban/store';
import { realPath } from '@yurtle-kanban/system';
import { generateIdentity, identityToRecipient } from 'age-encryption';
import { findIdentity, keyFile } from './identity.ts';
import { asReaderName, spellReader } from './readers.ts';

export interface KeyJson {
  /** What `grant` takes. */
  reader: string;
  public_key: string;
  /** Only for a key that is kept nowhere. */
  private_key: string | null;
  source: string | null;
  created: boolean;
}

/** Never replaces a key: where there is one, it gives that one's public half. */
export async function keygen(store: BoardStore, actor: string, { print = false } = {}): Promise<KeyJson> {
  const publicHalf = (key: string) => ({ reader: spellReader({ name: asReaderName(actor), key }), public_key: key });
  const own = print ? undefined : await findIdentity(store.env);
  if (own) return { ...publicHalf(own.key), private_key: null, source: own.source, created: false };

  const privateKey = await generateIdentity();
  const key = await identityToRecipient(privateKey);
  if (print) return { ...publicHalf(key), private_key: privateKey, source: null, created: true };
  const file = keyFile(store.env);
  refuseInRepository(store, file);
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(file, `# public key: ${key}\n${privateKey}\n`, { flag: 'wx', mode: 0o600 });
  return { ...publicHalf(key), private_key: null, source: file, created: true };
}

function refuseInRepository({ project: { repository } }: BoardStore, file: string): void {
  const inside = repository && relative(repository.topLevel, realPath(file));
  if (!inside || isAbsolute(inside) || inside.startsWith(`..${sep}`)) return;
  throw new KanbanError('refused', `The key would be in this repository, as ${inside}`, {
    hint: 'Set XDG_CONFIG_HOME to a folder outside it.',
  });
}
