import type { BoardService, ItemJson } from '@yurtle-kanban/plugins';

export interface Item extends ItemJson {
  isArchived: boolean;
  finished: boolean;
  parent: string | null;
  milestone: string | null;
}

/** The board's items, with the issue that each stands for. */
export class Items {
  readonly all: readonly Item[];
  readonly #byId: Map<string, Item>;
  readonly #refs = new Map<string, string>();
  readonly #ids = new Map<string, string>();

  private constructor(all: Item[]) {
    this.all = all;
    this.#byId = new Map(all.map((item) => [item.id.toUpperCase(), item]));
  }

  static async read(board: BoardService): Promise<Items> {
    const read = async (archived: boolean): Promise<Item[]> => {
      const all = await board.items({ archived });
      // A theme may call other columns closed than those of `done`.
      const ended = await board.items({ archived, where: ['finished=true', 'status!=done'] });
      const ids = new Set(ended.map(({ id }) => id));
      return all.map((item) => ({
        ...withTextLinks(item),
        isArchived: archived,
        finished: item.status === 'done' || ids.has(item.id),
      }));
    };
    return new Items([...(await read(true)), ...(await read(false))]);
  }

  find(id: string): Item | undefined {
    return this.#byId.get(id.toUpperCase());
  }

  /** Reads an item again after a write. */
  async refresh(board: BoardService, { id }: Item): Promise<void> {
    const now = await board.item(id);
    if (now) Object.assign(this.find(id) as Item, withTextLinks(now));
  }

  /** `ref` is `#12`, or the item's own ID while its issue is still to be made. */
  connect({ id }: Item, ref: string): void {
    this.#refs.set(id, ref);
    this.#ids.set(ref, id);
  }

  disconnect({ id }: Item): void {
    this.#ids.delete(this.#refs.get(id) ?? '');
    this.#refs.delete(id);
  }

  refOf(id: string): string | undefined {
    return this.#refs.get(this.find(id)?.id ?? '');
  }

  idOf(ref: string): string | undefined {
    return this.#ids.get(ref);
  }

  /** A milestone is a name, or an item whose title then counts. */
  milestoneTitle({ milestone }: Item): string {
    return (milestone && (this.find(milestone)?.title ?? milestone)) || '';
  }

  milestoneNamed(title: string): string {
    return this.all.find((item) => this.milestoneTitle(item) === title)?.milestone ?? title;
  }
}

/** A board may have declared these two keys anew, with values of any kind. */
function withTextLinks(item: ItemJson): ItemJson & Pick<Item, 'parent' | 'milestone'> {
  const text = (value: unknown): string | null => (typeof value === 'string' ? value : null);
  return { ...item, parent: text(item.parent), milestone: text(item.milestone) };
}

export function textIn({ fields }: ItemJson, key: string): string {
  const value = fields[key];
  return typeof value === 'string' ? value : '';
}

/** The holder comes first. `assignees` lists all, and its first entry is stale once the holder has changed. */
export function assigneesOf({ assignee, fields }: ItemJson): string[] {
  const listed = [fields.assignees ?? []].flat().map(String);
  const others = assignee && listed.includes(assignee) ? listed : listed.slice(1);
  return [...new Set([...(assignee ? [assignee] : []), ...others])];
}

/** As `OWNER/REPO#12`. An import that was made without `url` gives only `#12`. */
export function issueNamedBy(item: ItemJson): { repository: string; number: number } | undefined {
  const named = textIn(item, 'github_issue') || textIn(item, 'source_id');
  const [, repository = '', number] = /^([\w.-]+\/[\w.-]+)?#(\d+)$/.exec(named) ?? [];
  return number && (repository || textIn(item, 'source') === 'github')
    ? { repository, number: Number(number) }
    : undefined;
}
