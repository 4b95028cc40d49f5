import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { withLock } from '@yurtle-kanban/git';
import { patiently, replaceFile } from '@yurtle-kanban/system';
import { makePrivateFolder, OWNER_ONLY } from './folder.ts';
import type { Caller } from './key.ts';

/** Times are milliseconds since 1970. */
export interface StoredKey extends Caller {
  hash: string;
  created: number;
  expires: number | null;
  revoked: number | null;
  lastUsed: number | null;
  /** Of the browsers that are signed in with it. */
  sessions: { hash: string; expires: number }[];
}

/** `keys.json`, which a server and the command line use at the same time. */
export class KeyFile {
  readonly #folder: string;
  readonly #path: string;
  #known: { stamp: string; keys: readonly StoredKey[] } | undefined;

  constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, 'keys.json');
  }

  /** Looks at the disk each time, so that a revocation holds from the next request on. */
  read(): readonly StoredKey[] {
    const stats = statSync(this.#path, { throwIfNoEntry: false });
    if (!stats) return [];
    const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
    if (this.#known?.stamp !== stamp) this.#known = { stamp, keys: this.#parse() };
    return this.#known.keys;
  }

  /** `edit` changes the list in place. */
  change<Result>(edit: (keys: StoredKey[]) => Result): Promise<Result> {
    makePrivateFolder(this.#folder);
    return withLock(`${this.#path}.lock`, async () => {
      this.#known = undefined;
      const keys = structuredClone(this.read()) as StoredKey[];
      const result = edit(keys);
      replaceFile(this.#path, `${JSON.stringify(keys, null, 2)}\n`, { mode: OWNER_ONLY, flush: true });
      this.#known = undefined;
      return result;
    });
  }

  #parse(): StoredKey[] {
    const text = patiently(() => readFileSync(this.#path, 'utf8'));
    try {
      return (JSON.parse(text) as StoredKey[]).map((key) => ({ ...key, sessions: [...key.sessions] }));
    } catch (cause) {
      throw new KanbanError('invalid_config', 'The file of keys is damaged, so no key is taken', {
        hint: "Restore keys.json in the yurtle-kanban folder of the server's .git, or delete it and make new keys.",
        cause,
      });
    }
  }
}
