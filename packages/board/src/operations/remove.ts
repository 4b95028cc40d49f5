import { parseDocument, readWikiLinks, removeField } from '@yurtle-kanban/yurtle';
import { localName } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import { arrayOf, FLAG, type InputOf, ITEM, NOT_FOR_AGENTS, optional } from '../catalogue/index.ts';
import { REMOVED_FOLDER } from '../config/files.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { fieldList } from '../items/fields.ts';
import { idKey, sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { withoutLinks } from '../items/wiki-links.ts';
import { nameOf, stemOf } from '../paths.ts';
import { recordAllocations } from './allocate.ts';
import { editFile } from './edit.ts';
import { textFile } from './operation.ts';
import { setLinks } from './set-links.ts';
import { withChanges } from './with-changes.ts';
import { defineWrite, type Write } from './write.ts';

const params = {
  id: ITEM,
  force: optional(FLAG, 'Remove it although others refer to it, and take it out of their lists', {
    flag: '-f, --force',
    withheld: NOT_FOR_AGENTS,
  }),
};

export type RemoveInput = InputOf<typeof params>;

export interface Removal {
  id: string;
  /** The Turtle file that holds every triple that left the graph. */
  savedTo: string;
  /** The items whose lists named it. */
  unlinked: string[];
}

/** Writes, as Turtle, the triples that these items have on one board and not on the other. */
export type LostTriples = (before: Board, after: Board, items: readonly Item[]) => string;

const LISTS = { depends_on: 'dependsOn', related: 'related', superseded_by: 'supersededBy' } as const;

/** The graph is built in a package that this one cannot import, so the caller says how to write its triples. */
export function removeItem(lostTriples: LostTriples): Write<typeof params, Removal> {
  return defineWrite({
    description: 'Delete an item and save its triples. Its ID stays taken',
    examples: ['remove TASK-004'],
    params,
    output: { id: 'string', saved_to: 'string', unlinked: arrayOf('string') },
    json: ({ data }) => ({ id: data.id, saved_to: data.savedTo, unlinked: data.unlinked }),
    plan(context, { id, force }) {
      const { board } = context;
      const item = (!board.find(id) && board.findArchived(id)) || board.requireWritable(id);
      const others = board.items.filter((other) => other !== item);
      board.snapshot.prefetch?.(others.map(({ path }) => path));
      const listers = others.filter((other) =>
        Object.values(LISTS).some((field) => other[field].some((entry) => sameId(entry, item.id))),
      );
      const mentioners = others.filter((other) => mentions(board, other, item));
      const referrers = [...new Set([...listers, ...mentioners])].map((other) => other.id);
      if (referrers.length > 0 && !force) {
        throw new KanbanError(
          'refused',
          `${item.id} is referred to by ${referrers.slice(0, 10).join(', ')}${referrers.length > 10 ? ' and others' : ''}`,
          {
            hint: '`archive` takes it off the board and keeps the links. --force removes it and takes it out of their lists.',
            details: { referrers },
          },
        );
      }

      const edits = [
        { path: item.path, content: null },
        ...listers.flatMap((other) => editFile(board, other, (text) => unlink(text, other, item.id))),
      ];
      const savedTo = freePath(board, item.id);
      const saved = textFile(savedTo, lostTriples(board, withChanges(board, edits), [item, ...listers]));
      return {
        files: [saved, ...recordAllocations(context, [item.id]), ...edits],
        message: `Remove ${item.id}: ${item.title}`,
        summary: `Removed ${item.id}; its triples are saved in ${savedTo}`,
        events: [itemEvent('item.removed', item), ...listers.map((other) => itemEvent('item.updated', other))],
        warnings: mentioners.map((other) => `${other.id} still names ${item.id} in ${other.path}`),
        data: { id: item.id, savedTo, unlinked: listers.map((other) => other.id) },
      };
    },
  });
}

/** Whether an item names another in a key of its own, a wiki link or a Turtle block. */
function mentions(board: Board, item: Item, target: Item): boolean {
  const isTarget = (name: string): boolean =>
    sameId(name, target.id) || name === nameOf(target.path) || name === stemOf(target.path);
  if (Object.values(item.metadata).some((value) => fieldList(withoutLinks(value)).some(isTarget))) return true;
  const text = board.readText(item);
  const [lead, number] = [idKey(target.id).replace(/\d+$/, ''), /\d*$/.exec(idKey(target.id))?.[0] ?? ''];
  const mayMention = text
    .toUpperCase()
    .split(lead)
    .some((rest, index) => index > 0 && rest.replace(/^0+(?=\d)/, '').startsWith(number));
  if (!mayMention) return false;
  if (readWikiLinks(text).some((link) => isTarget(nameOf(link.target).replace(/#.*/, '')))) return true;
  return parseDocument(text, item.path)
    .blockQuads({ base: 'file:///item' })
    .some(({ subject, object }) =>
      [subject, object].some(({ termType, value }) => termType === 'NamedNode' && isTarget(localName(value))),
    );
}

function unlink(original: string, item: Item, id: string): string {
  return Object.entries(LISTS).reduce((text, [key, field]) => {
    const kept = item[field].filter((entry) => !sameId(entry, id));
    if (kept.length === item[field].length) return text;
    return kept.length === 0 && key === 'superseded_by' ? removeField(text, key) : setLinks(text, key, kept);
  }, original);
}

/** An earlier record of the same ID is kept. */
function freePath(board: Board, id: string): string {
  const stem = REMOVED_FOLDER + id.replace(/[^\p{L}\p{N}._-]|^\./gu, '_');
  for (let copy = 1; ; copy++) {
    const path = `${stem}${copy > 1 ? `_${copy}` : ''}.ttl`;
    if (!board.snapshot.read(path)) return path;
  }
}
