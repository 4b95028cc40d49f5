import { setField } from '@yurtle-kanban/yurtle';
import { Board } from '../../board.ts';
import { ID, IDS, type InputOf, NEW_ID, optional, required, shownAs, TEXT } from '../../catalogue/index.ts';
import { KanbanError } from '../../errors.ts';
import { itemEvent } from '../../events.ts';
import { requirePrefix, sameId } from '../../items/ids.ts';
import type { Item } from '../../items/item.ts';
import { nextId, recordAllocations, requireUnusedId, splitId } from '../../operations/allocate.ts';
import { editFile } from '../../operations/edit.ts';
import type { Context, FileChange } from '../../operations/operation.ts';
import { defineWrite, type Write } from '../../operations/write.ts';
import { folderOf, stemOf } from '../../paths.ts';
import { mentions, type Renaming, relinkFile, retarget } from '../references.ts';

const params = {
  id: required(ID, 'The ID that it has', { argument: 'old' }),
  newId: optional(NEW_ID, 'By default the next free ID', { argument: 'new' }),
  file: optional(shownAs('path', TEXT), 'Which of the files that share the ID gets the new one'),
  referrers: optional(IDS, "The items that mean this file by the ID. By default git's history decides"),
};

export type RenumberInput = InputOf<typeof params>;

/** Paths are from the project's root. */
export interface Renumbering {
  from: string;
  to: string;
  path: string;
  /** Files whose references now lead to the new ID. */
  updated: string[];
  /** Files whose references could mean either item, and stay as they are. */
  undecided: string[];
  /** Files that name the old ID only in their text, which stays as it is. */
  mentioned: string[];
}

/** Which of the items that share an ID another item means by it, if that can be told. */
export type Attribute = (board: Board, twins: readonly Item[], referrer: Item) => Item | undefined;

export function renumberItem(attribute: Attribute): Write<typeof params, Renumbering> {
  return defineWrite({
    description: 'Give an item a new ID and update its references, as when two clones used one ID',
    examples: ['renumber FEAT-007 --file FEAT-007-Dark-mode.md --dry-run'],
    params,
    dryRun: 'Say what would change, and write nothing',
    output: { from: 'string', to: 'string', path: 'string', updated: 'array', undecided: 'array', mentioned: 'array' },
    json: ({ data, message, dryRun }) => ({
      ...data,
      message: dryRun ? message.replace(/^Renumbered/, 'Would renumber') : message,
    }),
    plan(context, given) {
      const { board } = context;
      const item = chooseItem(board, given);
      const twins = board.withId(item.id);
      const to = chooseId(context, item, given.newId);
      const path = renamedPath(item, to);
      if (path !== item.path && board.snapshot.read(path)) throw new KanbanError('refused', `${path} already exists`);
      const renaming: Renaming = { from: item.id, to, stemFrom: stemOf(item.path), stemTo: stemOf(path) };
      const chosen = given.referrers && new Set(given.referrers.flatMap((id) => board.withId(board.require(id).id)));
      const meansItem = (referrer: Item): boolean | undefined => {
        if (chosen || twins.length === 1) return chosen?.has(referrer) ?? true;
        const meant = attribute(board, twins, referrer);
        return meant && meant === item;
      };

      const { edits, ...referrers } = editReferrers(board, twins, renaming, meansItem);
      const [own] = editFile(board, item, (text) => setField(retarget(text, renaming), 'id', to));
      const moved = path === item.path ? [] : [{ path: item.path, content: null }];
      // An ID that no other file keeps is recorded, so that it is never issued again.
      const recorded = [...(twins.length === 1 ? [item.id] : []), ...(context.pushed ? [to] : [])];
      return {
        files: [{ ...(own as FileChange), path }, ...moved, ...edits, ...recordAllocations(context, recorded)],
        message: `Renumber ${item.id} to ${to}`,
        summary: `Renumbered ${item.id} to ${to}: ${item.title}`,
        itemId: to,
        events: [itemEvent('item.updated', { ...item, id: to })],
        data: { from: item.id, to, path, ...referrers },
      };
    },
  });
}

function chooseItem(board: Board, { id, file }: RenumberInput): Item {
  const twins = board.withId(board.require(id).id);
  const exact = twins.filter(({ path }) => path === file);
  const named = file === undefined ? twins : twins.filter(({ path }) => path.endsWith(`/${file}`));
  const [item, rival] = exact.length > 0 ? exact : named;
  if (item && !rival) return item;
  const complaint = item ? `${id} is the ID of ${twins.length} files` : `${file} is not a file with the ID ${id}`;
  const choices = twins.map(({ path }) => `\n  --file ${path}`).join('');
  throw new KanbanError('refused', complaint, { hint: `Pick the one that gets the new ID:${choices}` });
}

function chooseId(context: Context, item: Item, given: string | undefined): string {
  if (!given) return nextId(context, requirePrefix(splitId(item.id).prefix));
  // An item may take back an ID under which origin still has it.
  const ownPath = renamedPath(item, given.trim());
  const files = context.takenElsewhere.files.filter(({ path }) => path !== ownPath && path !== item.path);
  // Nor does its file's name stand in its way.
  const { source } = context.board;
  const others = source.files.filter(({ path }) => path !== item.path || sameId(item.id, given.trim()));
  return requireUnusedId(
    { ...context, board: new Board({ ...source, files: others }), takenElsewhere: { reserved: [], files } },
    given,
  );
}

/** A file whose name starts with the old ID takes the new one. Any other name stays. */
function renamedPath(item: Item, to: string): string {
  const parts = stemOf(item.path).split('-');
  const length = parts.findIndex((_, end) => sameId(parts.slice(0, end + 1).join('-'), item.id)) + 1;
  return length === 0 ? item.path : `${folderOf(item.path)}${[to, ...parts.slice(length)].join('-')}.md`;
}

function editReferrers(
  board: Board,
  twins: readonly Item[],
  renaming: Renaming,
  meansItem: (referrer: Item) => boolean | undefined,
): Pick<Renumbering, 'updated' | 'undecided' | 'mentioned'> & { edits: FileChange[] } {
  const others = board.items.concat(board.archived).filter((item) => !twins.includes(item));
  board.snapshot.prefetch?.(others.map(({ path }) => path));
  const edits: FileChange[] = [];
  const [undecided, mentioned]: [string[], string[]] = [[], []];
  for (const referrer of others.filter((item) => mentions(board.readBytes(item), renaming.from))) {
    const means = meansItem(referrer);
    // A link to the file can mean nothing else, whichever item the ID stands for.
    const [edit] = editFile(board, referrer, (text) => (means ? retarget : relinkFile)(text, renaming));
    if (edit) edits.push(edit);
    if (means === undefined) undecided.push(referrer.path);
    else if (means && !edit) mentioned.push(referrer.path);
  }
  return { edits, updated: edits.map(({ path }) => path), undecided, mentioned };
}
