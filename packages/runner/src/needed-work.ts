import { type Board, findTarget, type Item } from '@yurtle-kanban/board';
import { ancestorsOf, childrenOf } from '@yurtle-kanban/board/structure';
import { authorTime, hasChangesOf, isAncestor } from '@yurtle-kanban/git';
import { branchOfRef, branchTips } from '@yurtle-kanban/git/read';
import { itemOfBranch } from '@yurtle-kanban/store/code/item-branch';
import { codeLinks } from '@yurtle-kanban/store/code/links';
import { notedWork, type Work } from './notes.ts';
import type { Site } from './site.ts';

export interface NeededWork extends Work {
  item: Item;
}

/** The code of the finished items that an item depends on. One without code passes on what it stands for or needed. */
export function workNeededBy({ repository }: Site, board: Board, item: Item): NeededWork[] {
  const targets = (ids: readonly string[]): Item[] => ids.flatMap((id) => findTarget(board, id) ?? []);
  const reached = new Set(targets([item, ...ancestorsOf(board, item)].flatMap(({ dependsOn }) => dependsOn)));
  if (reached.size === 0) return [];
  const branches = [...branchTips(repository)].map(([ref, commit]) => ({ branch: branchOfRef(ref), commit }));
  const needed: NeededWork[] = [];
  for (const each of reached) {
    if (each.status !== 'done' || each.resolution === 'wont_do') continue;
    const isReplaced = each.supersededBy.length > 0;
    const work = isReplaced
      ? undefined
      : (notedWork(board, each) ?? branches.find(({ branch }) => itemOfBranch(board, branch)?.id === each.id));
    if (work) needed.push({ ...work, item: each });
    const further = isReplaced ? each.supersededBy : work ? [] : each.dependsOn;
    for (const other of [...targets(further), ...childrenOf(board, each)]) reached.add(other);
  }
  return needed;
}

/** Answers whether a commit has a finished item's work, and remembers each answer, since commits never change. */
export class MergeCheck {
  readonly #site: Site;
  readonly #answers = new Map<string, boolean>();

  constructor(site: Site) {
    this.#site = site;
  }

  async firstMissing(board: Board, needed: readonly NeededWork[], tip: string): Promise<NeededWork | undefined> {
    for (const work of needed) {
      const key = `${work.commit} ${tip}`;
      if (!this.#answers.has(key)) this.#answers.set(key, await this.#has(board, work, tip));
      if (!this.#answers.get(key)) return work;
    }
    return undefined;
  }

  /** A squashed or reworked branch, or one that only another clone had, is known by a commit that names the item. */
  async #has(board: Board, { item, commit }: NeededWork, tip: string): Promise<boolean> {
    const { repository, store } = this.#site;
    if (await hasChangesOf(repository, commit, tip)) return true;
    const madeAt = (await authorTime(repository, commit)) ?? 0;
    for (const naming of (await codeLinks(store, board, item)).commits) {
      const isLater = Date.parse(naming.at) >= madeAt && !(await isAncestor(repository, naming.commit, commit));
      if (isLater && (await isAncestor(repository, naming.commit, tip))) return true;
    }
    return false;
  }
}
