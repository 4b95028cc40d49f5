import { CONFIG_FILES, KanbanError } from '@yurtle-kanban/board';
import { configWithOwnBranch, type FileChange } from '@yurtle-kanban/board/operations';
import type { StoreContext } from '../context.ts';
import { applyFiles } from '../write/files.ts';
import type { WriteResult } from '../write/result.ts';
import { inContact } from './contact.ts';
import { boardToChange, draftOf } from './draft.ts';
import { handEdits } from './hand-edits.ts';
import { lineTo } from './line.ts';
import { readOutbox } from './outbox.ts';
import { branchFor, outcome } from './placing.ts';
import { replay } from './replay.ts';
import type { BranchSource } from './source.ts';

/** Writes the board's files into the checkout, uncommitted, and takes the mark off its branch, which keeps the history. */
export async function moveToCode(
  store: StoreContext,
  { dryRun }: { dryRun?: boolean | undefined },
): Promise<WriteResult> {
  const branch = await branchFor(store, undefined);
  const { result } = await inContact(branch, await store.actor(), async (replayed) => {
    const line = await lineTo(branch);
    const fetched = await line.fetch();
    if (!branch.findTip())
      return { ...outcome(branch, line, null, 'The board lives with the code already'), note: null };
    const tip = dryRun ? fetched : await replay(branch, line, fetched, replayed);
    if (readOutbox(branch).entries.length + (await handEdits(branch)).length > 0) {
      throw new KanbanError('refused', 'This clone has work that is not on the board', {
        hint: 'See it with: yurtle-kanban status',
      });
    }
    const { commit, draft } = await line.swap(tip, async (at) => {
      const board = await boardToChange(branch, at);
      const unmarked = configWithOwnBranch(board, null);
      const paths = (board.snapshot as BranchSource).paths.filter((path) => isOfBoard(path));
      board.snapshot.prefetch?.(paths);
      const copies = paths.map(
        (path): FileChange =>
          unmarked.find((file) => file.path === path) ?? { path, content: board.readBytes({ path }) },
      );
      const message = 'Move the board back to the code';
      return { ...draftOf(board, { files: dryRun ? [] : unmarked, message, summary: message }, undefined), copies };
    });
    const files = draft.copies.map(({ path }) => path);
    if (dryRun)
      return {
        ...outcome(
          branch,
          line,
          null,
          `Would move ${files.length} files from the branch ${branch.name} to this checkout`,
        ),
        files,
        note: null,
      };
    const pointers = branch.place.isNamed
      ? CONFIG_FILES.filter((path) => !files.includes(path)).map((path) => ({ path, content: null }))
      : [];
    applyFiles(store.project, { files: [...draft.copies, ...pointers], message: draft.message, summary: '' });
    const note = 'The files are in this checkout. Commit and merge them soon: until then the others have no board';
    return {
      ...outcome(branch, line, commit, `Moved the board from the branch ${branch.name} back to the code`),
      files,
      note,
    };
  });
  return result;
}

/** What lies at the top of the branch, such as a README, would replace the code's own. */
function isOfBoard(path: string): boolean {
  return (
    !path.split('/').some((part) => /^(\.\.|\.git(hub)?)$/i.test(part)) &&
    (path.includes('/') || /^(?!README).*\.md$/i.test(path))
  );
}
