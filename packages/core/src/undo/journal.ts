import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { WrittenFile } from '@yurtle-kanban/board/undo';
import { blobHash } from '@yurtle-kanban/git/hash';
import type { Project, Recorded } from '@yurtle-kanban/store';
import { discard, readTextIfPresent, replaceFile, unlessMissing } from '@yurtle-kanban/system';

/** A write that was made in this checkout. */
export interface PastWrite {
  /** Tokens sort by time. */
  token: string;
  entry: string;
  actor: string;
  /** The time that its plan was given, in milliseconds. The outbox gives it the same one. */
  at: number;
  summary: string;
  /** Its commit's subject. */
  subject: string;
  recorded: Recorded;
  push?: boolean | undefined;
  commit?: boolean | undefined;
  /** For an undo: the token of the write that it took back. */
  undoes?: string | undefined;
  /** Why it cannot be undone. */
  final?: string | undefined;
}

export const KEPT_WRITES = 200;

const NAME = /^([\da-z]{15})\.json$/;

/** The last writes of one checkout, with the files as they were before and after. It is never shared. */
export class Journal {
  readonly #folder: string;

  constructor({ stateFolder, root }: Project, name: string = blobHash(Buffer.from(root)).slice(0, 12)) {
    this.#folder = join(stateFolder, 'undo', name);
  }

  /** Those of all worktrees, since any of them may send a write that waits. */
  static ofClone(project: Project): Journal[] {
    const folders = unlessMissing(() => readdirSync(join(project.stateFolder, 'undo'))) ?? [];
    return folders.filter((name) => /^[\da-f]{12}$/.test(name)).map((name) => new Journal(project, name));
  }

  add(write: Omit<PastWrite, 'token'>, files: readonly WrittenFile[]): string {
    const tokens = this.#tokens();
    // Later than every other, whatever the clock has done.
    const time = Math.max(Date.now(), Number.parseInt(tokens[0]?.slice(0, 9) ?? '0', 36) + 1);
    const token = time.toString(36).padStart(9, '0') + randomBytes(3).toString('hex');
    mkdirSync(this.#folder, { recursive: true });
    this.set({ ...write, token }, files);
    for (const old of tokens.slice(KEPT_WRITES - 1))
      for (const name of [`${old}.json`, `${old}.files`]) discard(join(this.#folder, name));
    return token;
  }

  /** Newest first. One that cannot be read ends the list, so that no older write is taken for the last. */
  *writes(): Generator<PastWrite> {
    for (const token of this.#tokens()) {
      const write = this.#load<PastWrite>(`${token}.json`);
      if (write?.token !== token) return;
      yield write;
    }
  }

  has(token: string): boolean {
    return this.#tokens().includes(token);
  }

  files(token: string): WrittenFile[] | undefined {
    const bytes = (text: string | null): Uint8Array | null => (text === null ? null : Buffer.from(text, 'base64'));
    const rows = this.#load<[string, string | null, string | null][]>(`${token}.files`);
    return rows?.map(([path, before, after]) => ({ path, before: bytes(before), after: bytes(after) }));
  }

  set(write: PastWrite, files: readonly WrittenFile[]): void {
    const text = (bytes: Uint8Array | null): string | null => bytes && Buffer.from(bytes).toString('base64');
    this.#save(
      `${write.token}.files`,
      files.map(({ path, before, after }) => [path, text(before), text(after)]),
    );
    this.#save(`${write.token}.json`, write);
  }

  #tokens(): string[] {
    const names = unlessMissing(() => readdirSync(this.#folder)) ?? [];
    return names
      .flatMap((name) => NAME.exec(name)?.[1] ?? [])
      .sort()
      .reverse();
  }

  #save(name: string, value: unknown): void {
    replaceFile(join(this.#folder, name), JSON.stringify(value));
  }

  #load<Value>(name: string): Value | undefined {
    try {
      return JSON.parse(readTextIfPresent(join(this.#folder, name)) ?? '');
    } catch (error) {
      if (error instanceof SyntaxError) return undefined;
      throw error;
    }
  }
}
