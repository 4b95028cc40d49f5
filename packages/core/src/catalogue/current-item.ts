import { type Config, KanbanError } from '@yurtle-kanban/board';
import { snakeCase } from '@yurtle-kanban/board/catalogue';
import { fieldTable } from '@yurtle-kanban/board/fields';
import { currentBranch } from '@yurtle-kanban/git/read';
import type { BoardStore } from '@yurtle-kanban/store';
import { itemOfBranch } from '@yurtle-kanban/store/code/item-branch';

/** The ID that `.` stands for. */
export async function currentItemId(store: BoardStore): Promise<string> {
  const { repository } = store.project;
  const branch = repository && currentBranch(repository);
  const item = branch && itemOfBranch(await store.read(), branch);
  if (item) return item.id;
  const reason = branch ? `the branch ${branch} names no item of the board` : 'no branch is checked out here';
  throw new KanbanError('not_found', `"." stands for the item of the current branch, and ${reason}`, {
    hint: 'Give the ID, or make its branch with: yurtle-kanban start ID',
  });
}

/** Whether a field's values are IDs. */
export function itemFieldTest(config: Config): (name: string) => boolean {
  const table = fieldTable(config);
  return (name) =>
    name === 'id' || (table.get(name) ?? table.get(snakeCase(name).replaceAll('-', '_')))?.kind === 'item';
}
