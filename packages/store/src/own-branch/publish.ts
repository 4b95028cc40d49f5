import { firstFew } from '@yurtle-kanban/board';
import { blobHash } from '@yurtle-kanban/git/hash';
import { readRef } from '@yurtle-kanban/git/read';
import type { Conflict } from '../layout.ts';
import type { OwnBranch } from './branch.ts';
import { boardToChange, draftOf } from './draft.ts';
import { readFolders, readIn, writeIn } from './folders.ts';
import type { Carried, HandEdit } from './hand-edits.ts';
import type { Line } from './line.ts';
import { type MergedEdit, mergeEdits } from './merge-edits.ts';
import type { Renumbered } from './new-ids.ts';
import type { BranchSource } from './source.ts';

export interface Published {
  paths: string[];
  conflicts: Conflict[];
  renumbered: Renumbered;
}

/** Lands the hand edits that merge, in one commit. The caller holds the write lock. */
export async function publish(
  branch: OwnBranch,
  line: Line,
  fetched: string | undefined,
  edits: HandEdit[],
  agent: string | undefined,
): Promise<Published> {
  const { store } = branch;
  const actor = await store.actor(agent);
  const { draft, tip } = await line.swap(fetched, async (at) => {
    const board = await boardToChange(branch, at);
    const outcome = mergeEdits({ board, actor, now: store.now() }, edits);
    const names = outcome.merged.filter(({ files }) => files.length > 0).map(({ edit }) => edit.id ?? edit.path);
    const message = `Edit ${firstFew(names, 1)} by hand`;
    const files = outcome.merged.flatMap((each) => each.files);
    return { ...draftOf(board, { files, message, summary: message }, undefined), ...outcome };
  });
  const { merged, renamings } = draft;
  settleFolders(branch, merged, branch.newestSource(tip as string));
  noteCarried(branch, merged);
  for (const { from, to } of renamings)
    store.warn(`Your ${from} is now ${to}, since the team has another item with its ID`);
  return {
    paths: merged.filter(({ files }) => files.length > 0).map(({ edit }) => edit.shownPath),
    conflicts: merged.flatMap((each) =>
      each.conflict
        ? { path: each.edit.shownPath, reason: `${each.conflict.replace(/\.$/, '')}. ${wayOut(each)}` }
        : [],
    ),
    renumbered: renamings.map(({ from, to }) => ({ from, to })),
  };
}

function wayOut({ edit, marked }: MergedEdit): string {
  if (!edit.folder) return 'Make the change with a command, then restore or delete this file';
  if (!edit.content)
    return marked ? 'It is back, as the team has it. Remove it again if you still mean to' : 'Restore the file';
  if (!marked) return 'Mend or delete the file, then push again';
  return `Choose between the conflict markers in ${marked.path === edit.path ? 'the file' : marked.path}, then push again`;
}

/** Each file becomes what the branch now has, or shows its conflict. One that was saved again meanwhile stays. */
function settleFolders(branch: OwnBranch, merged: readonly MergedEdit[], source: BranchSource): void {
  const folders = readFolders(branch);
  for (const { edit, conflict, marked } of merged) {
    const { folder, path, content } = edit;
    const state = folder && folders[folder];
    if (!state || (conflict && !marked)) continue;
    const now = readIn(folder, path);
    if ((now && blobHash(now)) !== (content && blobHash(content))) continue;
    const target = marked?.path ?? path;
    for (const old of [path, edit.base?.path ?? path]) delete state.bases[old];
    if (target !== path) writeIn(folder, path, undefined);
    writeIn(folder, target, marked?.content ?? source.read(target));
    const hash = source.hashOf(target);
    if (hash) state.bases[target] = hash;
    state.commit = '';
  }
  if (Object.keys(folders).length > 0) branch.writeState('folders.json', folders);
}

/** The checkout's files are the code's, and stay as they are. So that they count as published, they are noted. */
function noteCarried(branch: OwnBranch, merged: readonly MergedEdit[]): void {
  const done = merged.filter(({ edit, conflict }) => !edit.folder && !conflict);
  if (done.length === 0) return;
  const carried = branch.readState<Carried>('carried.json') ?? {};
  const head = readRef(branch.repository, 'HEAD');
  for (const { edit } of done) {
    carried[edit.path] = [
      ...(carried[edit.path] ?? []),
      { head, content: Buffer.from(edit.content ?? []).toString('base64') },
    ];
  }
  branch.writeState('carried.json', carried);
}
