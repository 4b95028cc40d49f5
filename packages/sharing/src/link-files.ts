import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { accessFolder, type Home, makePrivateFolder, OWNER_ONLY } from '@yurtle-kanban/access/folder';
import { withLock } from '@yurtle-kanban/git';
import { patiently, remove, replaceFile } from '@yurtle-kanban/system';
import type { Link } from './link.ts';

const ID = /^[\da-f]{12}$/;

/** One file for each link, which servers and the command line use at the same time. */
export class LinkFiles {
  readonly #folder: string;

  constructor(home: Home) {
    this.#folder = join(accessFolder(home), 'links');
  }

  ids(): string[] {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return names.map((name) => name.replace(/\.json$/, '')).filter((id) => ID.test(id));
  }

  /** A damaged file opens nothing. */
  read(id: string): Link | undefined {
    try {
      const link: Link | undefined = ID.test(id)
        ? JSON.parse(patiently(() => readFileSync(this.#pathOf(id), 'utf8')))
        : undefined;
      return link?.id === id ? link : undefined;
    } catch (error) {
      if (error instanceof SyntaxError || (error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  /** It is on the disk when this returns, so that a crash gives no read back. */
  write(link: Link): void {
    const path = this.#pathOf(link.id);
    makePrivateFolder(this.#folder);
    replaceFile(path, JSON.stringify(link), { mode: OWNER_ONLY, flush: true });
  }

  remove(id: string): void {
    for (const path of [this.#pathOf(id), `${this.#pathOf(id)}.lock`]) remove(path, { recursive: true });
  }

  /** Hands over the link as it is once nobody else, in any process, is at it. */
  locked<Result>(id: string, work: (link: Link | undefined) => Promise<Result> | Result): Promise<Result> {
    return withLock(`${this.#pathOf(id)}.lock`, async () => work(this.read(id)));
  }

  #pathOf(id: string): string {
    return join(this.#folder, `${id}.json`);
  }
}
