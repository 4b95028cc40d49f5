import { holdsFinished, type OpenColumn } from '../columns/find.ts';
import { stemOf } from '../paths.ts';
import { parseTime } from '../time.ts';
import type { ScannedFile } from './facts.ts';
import type { Item } from './item.ts';
import type { Status } from './status.ts';
import { titleCase } from './types.ts';

/** The configured board that holds an item. */
export interface Holder {
  name: string;
}

/** The orders in which an index knows each item's place. */
export type Standing = 'list' | 'pick' | 'latest';

type Place = Pick<OpenColumn, 'id' | 'status' | 'closed' | 'extra'>;

const NONE: readonly string[] = Object.freeze([]);
const NO_METADATA = Object.freeze({});

/**
 * Stands for an item, with the fields that choose and order it. Most commands show a few items of thousands, and
 * building them all would take longer than the rest of the answer.
 */
export class ItemHandle {
  readonly type: string;
  readonly status: Status;
  readonly #file: ScannedFile;
  readonly #column: Place;
  readonly #holder: Holder;
  #item: Item | undefined;

  constructor(file: ScannedFile, type: string, column: Place, holder: Holder) {
    this.type = type;
    this.status = column.status;
    this.#column = column;
    this.#file = file;
    this.#holder = holder;
  }

  /** The whole item. It is the same object each time. */
  get item(): Item {
    this.#item ??= this.#build();
    return this.#item;
  }

  get id(): string {
    return this.#file.facts.id ?? stemOf(this.path).toUpperCase().replaceAll('-', '_');
  }

  get path(): string {
    return this.#file.path;
  }

  get hash(): string {
    return this.#file.hash;
  }

  /** Without one, its title comes from its file's name. */
  get hasTitle(): boolean {
    return Boolean(this.#file.facts.title);
  }

  get title(): string {
    return this.#file.facts.title ?? titleCase(stemOf(this.path));
  }

  get board(): string {
    return this.#holder.name;
  }

  get column(): string {
    return this.#column.id;
  }

  get finished(): boolean {
    return holdsFinished(this.#column);
  }

  get priority(): string | null {
    return this.#file.facts.priority ?? null;
  }

  get priorityRank(): number | null {
    return this.#file.facts.priorityRank ?? null;
  }

  get rankPlace(): string | undefined {
    return this.#file.facts.rankPlace;
  }

  get parentLink(): string | undefined {
    return this.#file.facts.parentLink;
  }

  get dependsOn(): readonly string[] {
    return this.#file.facts.dependsOn ?? NONE;
  }

  get related(): readonly string[] {
    return this.#file.facts.related ?? NONE;
  }

  get supersededBy(): readonly string[] {
    return this.#file.facts.supersededBy ?? NONE;
  }

  get assignee(): string | null {
    return this.#file.facts.assignee ?? null;
  }

  get tags(): readonly string[] {
    return this.#file.facts.tags ?? NONE;
  }

  get metadata(): Item['metadata'] {
    return this.#file.facts.metadata ?? NO_METADATA;
  }

  get lastMove(): Item['lastMove'] {
    return this.#file.facts.lastMove ?? null;
  }

  get updated(): string | null {
    const { facts } = this.#file;
    return later(facts.lastMove?.at, facts.lastCommentAt) ?? facts.created ?? null;
  }

  /** Its place among the items that were indexed with it. */
  standingIn(_order: Standing): number | undefined {
    return undefined;
  }

  #build(): Item {
    const { path, hash, facts } = this.#file;
    return {
      id: this.id,
      title: this.title,
      type: this.type,
      declaredType: facts.type ?? null,
      status: this.status,
      declaredStatus: facts.status ?? null,
      column: this.column,
      inExtraColumn: this.#column.extra === true,
      finished: this.finished,
      priority: this.priority,
      assignee: this.assignee,
      created: facts.created ?? null,
      updated: this.updated,
      lastMove: this.lastMove,
      tags: this.tags,
      dependsOn: this.dependsOn,
      related: this.related,
      supersededBy: this.supersededBy,
      resolution: facts.resolution ?? null,
      priorityRank: this.priorityRank,
      rankPlace: this.rankPlace,
      valueSummary: facts.valueSummary ?? null,
      computeRequirement: facts.computeRequirement ?? null,
      metadata: this.metadata,
      tripleCount: facts.tripleCount ?? 0,
      board: this.board,
      path,
      hash,
    };
  }
}

export function itemsOf(handles: readonly ItemHandle[]): Item[] {
  return handles.map(({ item }) => item);
}

function later(a: string | undefined, b: string | undefined): string | undefined {
  if (!a || !b) return a || b;
  return (parseTime(b) ?? 0) > (parseTime(a) ?? 0) ? b : a;
}
