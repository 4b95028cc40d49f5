import { repairFrontmatter } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { arrayOf } from '../catalogue/index.ts';
import type { Item } from '../items/item.ts';
import { folderOf, stemOf } from '../paths.ts';
import { nameMatchesId } from '../views/validate.ts';
import { counted } from '../wording.ts';
import { editFile } from './edit.ts';
import type { FileChange } from './operation.ts';
import { defineWrite } from './write.ts';

/** Quotes values that were read leniently, and renames files to their IDs. `data` says what was done. */
export const fixFiles = defineWrite({
  description: 'Rename files to their IDs, and quote values that need it',
  command: 'validate --fix',
  params: {},
  recording: 'local',
  seesCheckout: true,
  output: { fixed: arrayOf('string') },
  plan({ board }) {
    const repairable = new Set(
      board.source.files.filter(({ facts }) => facts.faults?.some(({ fixable }) => fixable)).map(({ path }) => path),
    );
    const files = new Map<string, FileChange['content']>();
    const fixes: string[] = [];
    for (const item of board.items) {
      const [repaired] = repairable.has(item.path) ? editFile(board, item, repairFrontmatter) : [];
      if (repaired) {
        files.set(item.path, repaired.content);
        fixes.push(`Quoted values in ${item.path}`);
      }
      const path = fittingPath(board, item);
      if (path && !files.has(path)) {
        files.set(path, repaired?.content ?? board.readBytes(item)).set(item.path, null);
        fixes.push(`Renamed ${item.path} to ${path}`);
      }
    }
    return {
      files: [...files].map(([path, content]) => ({ path, content })),
      message: 'Fix item files',
      summary: `Made ${counted(fixes.length, 'fix', 'fixes')}`,
      uncommitted: true,
      data: fixes,
    };
  },
  json: ({ data }) => ({ fixed: data }),
});

/** A free name that starts with the ID. The words of an old name such as `ABC-12-words` are kept. */
function fittingPath(board: Board, item: Item): string | undefined {
  if (nameMatchesId(item) || !/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,99}$/u.test(item.id)) return undefined;
  const path = `${folderOf(item.path)}${item.id}${/^[A-Za-z]+-\d+(-.+)$/.exec(stemOf(item.path))?.[1] ?? ''}.md`;
  return board.snapshot.read(path) ? undefined : path;
}
