import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isObject } from '@yurtle-kanban/board';
import { type Project, statIfPresent } from '@yurtle-kanban/store';
import { replaceFile } from '@yurtle-kanban/system';
import { parseObject } from './files.ts';
import { readHistory, type Version } from './history.ts';
import { isReader, isSameReader, type Reader, withReader } from './readers.ts';

interface Acceptance {
  readers: Reader[];
  /** The versions that there were by then. */
  seen: string[];
}

/**
 * What someone has typed in this clone: whose key is whose, and who may read which secret. age does not say who wrote a
 * file, so nothing on the board can stand in for this.
 */
export class Trust {
  readonly #project: Project;
  readonly #file: string;
  readonly #accepted: Map<string, unknown>;
  #known: Reader[];
  #history: { of: ReturnType<typeof readHistory> } | undefined;

  constructor(project: Project) {
    this.#project = project;
    this.#file = join(project.stateFolder, 'secret-readers.json');
    // A damaged record trusts nobody.
    const { known, accepted } = (statIfPresent(this.#file) && parseObject(readFileSync(this.#file, 'utf8'))) || {};
    this.#known = Array.isArray(known) ? known.filter(isReader) : [];
    this.#accepted = new Map(isObject(accepted) ? Object.entries(accepted) : []);
  }

  get known(): readonly Reader[] {
    return this.#known;
  }

  /** Those who were named here, and whom no later version has dropped. So putting an old file back restores nobody. */
  readersOf(name: string): Reader[] {
    const record = this.#accepted.get(this.#keyOf(name));
    const { readers, seen } = (isObject(record) ? record : {}) as Partial<Acceptance>;
    if (!Array.isArray(readers) || !Array.isArray(seen) || readers.length === 0) return [];
    const later = this.#versionsOf(name)?.filter(({ id }) => !seen.includes(id));
    const stayed = (reader: Reader): boolean =>
      later?.every((version) => version.readers.some((each) => isSameReader(each, reader))) ?? false;
    return readers.filter(isReader).filter(stayed);
  }

  /** Only for what was typed, so that no file decides what a name stands for. */
  learn(readers: readonly Reader[]): void {
    this.#known = readers.reduce<Reader[]>(withReader, this.#known);
  }

  accept(name: string, readers: Reader[]): void {
    if (readers.length === 0) return void this.#accepted.delete(this.#keyOf(name));
    const seen = [...new Set(this.#versionsOf(name)?.map(({ id }) => id))];
    this.#accepted.set(this.#keyOf(name), { readers, seen } satisfies Acceptance);
  }

  save(): void {
    mkdirSync(dirname(this.#file), { recursive: true });
    replaceFile(this.#file, JSON.stringify({ known: this.#known, accepted: Object.fromEntries(this.#accepted) }));
  }

  #versionsOf(name: string): Version[] | undefined {
    this.#history ??= { of: readHistory(this.#project) };
    return this.#history.of?.(name);
  }

  /** A repository may hold several projects. */
  #keyOf(name: string): string {
    const { repository, root } = this.#project;
    return `${relative(repository?.topLevel ?? root, root)}:${name}`;
  }
}
