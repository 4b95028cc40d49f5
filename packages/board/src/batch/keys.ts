// An entry with a `key` is saved once, however often it is applied. The key is kept in the item that it is about.

import { decode, encode, readChecklist, setField, setList } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { fieldList, fieldText } from '../items/fields.ts';
import { sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { readFacts } from '../load/read-facts.ts';
import { cleanList, cleanText } from '../operations/clean.ts';
import type { CreateInput } from '../operations/create.ts';
import { refusingFaults } from '../operations/edit.ts';
import type { Change } from '../operations/operation.ts';
import { updateItem } from '../operations/update.ts';
import { stemOf } from '../paths.ts';
import { findTarget } from '../rules/dependencies.ts';

/** The key of the entry that made an item, and those of the entries that changed it. */
const [MADE_BY, CHANGED_BY] = ['plan_key', 'plan_steps'];

export interface Keyed {
  item: Item;
  made: boolean;
}

/** Archived items count, or a plan would bring them back. */
export function keysOn(board: Board): Map<string, Keyed> {
  const keys = new Map<string, Keyed>();
  for (const handle of board.archivedHandles.concat(board.handles)) {
    const { metadata } = handle;
    const own = fieldText(metadata[MADE_BY]);
    if (own) keys.set(own, { item: handle.item, made: true });
    for (const key of fieldList(metadata[CHANGED_BY])) keys.set(key, { item: handle.item, made: false });
  }
  return keys;
}

/** An unreadable item may be the one that has the key. */
export function refuseHiddenKeys(board: Board): void {
  const hides = ({ path }: { path: string }): boolean =>
    [MADE_BY, CHANGED_BY].some((name) => Buffer.from(board.readBytes({ path })).includes(`${name}:`));
  const broken = board.unreadable.find(hides);
  if (!broken) return;
  throw new KanbanError('unreadable', `${broken.path} has a plan's key but cannot be read, so it could be made twice`, {
    hint: 'Mend the file in an editor, then try again.',
  });
}

/** The same change, with the key stored in its item. */
export function withKey(board: Board, change: Change<unknown>, key: string): Change<unknown> {
  const { itemId, files } = change;
  if (files.length === 0) return change;
  const file = files.find(
    ({ path, content }) =>
      itemId && content && path.endsWith('.md') && sameId(readFacts(content).id ?? stemOf(path), itemId),
  );
  if (!itemId || !file?.content)
    throw new KanbanError('invalid_input', 'A `key` is kept in an item, so its entry has to be about exactly one');
  const earlier = findTarget(board, itemId);
  const { text, encoding } = decode(file.content);
  const content = refusingFaults(file.path, () => {
    const keys = [...fieldList(earlier?.metadata[CHANGED_BY]), key];
    return encode(earlier ? setList(text, CHANGED_BY, keys) : setField(text, MADE_BY, key), encoding);
  });
  return { ...change, files: files.map((each) => (each === file ? { ...file, content } : each)) };
}

/** What `create` says, as an update. Progress stays: the status, the ticks, and a template that was filled in. */
export function asUpdate(item: Item, body: string, input: Record<string, unknown>): object {
  const { description, criteria, template } = input as Partial<CreateInput>;
  const kept = Object.entries(input).filter(([key]) => Object.hasOwn(updateItem.params, key));
  const hasBody = !template && (description !== undefined || criteria !== undefined);
  return {
    ...Object.fromEntries(kept),
    id: item.id,
    description: hasBody ? revisedBody(body, description, criteria) : undefined,
  };
}

function revisedBody(body: string, description: string | undefined, criteria: readonly string[] | undefined): string {
  const start = criteria ? body.search(/^#+ +Acceptance Criteria *$/im) : -1;
  const [prose, section] = start < 0 ? [body, ''] : [body.slice(0, start), body.slice(start)];
  const boxes = readChecklist(body);
  const ticked = new Set(boxes.filter(({ checked }) => checked).map(({ text }) => text.trim()));
  const written = cleanText(description ?? prose).replace(/^(\s*[-*+] )\[ \](.*)$/gm, (line, lead, text) =>
    ticked.has(text.trim()) ? `${lead}[x]${text}` : line,
  );
  const kept = `${written}\n\n${section}`.trim();
  const present = new Set(readChecklist(kept).map(({ text }) => text.trim()));
  const missing = cleanList(criteria).filter((text) => !present.has(text));
  if (missing.length === 0) return kept;
  const lead = section ? kept : `${kept}\n\n## Acceptance Criteria\n`.trimStart();
  return [lead, ...missing.map((text) => `- [${ticked.has(text) ? 'x' : ' '}] ${text}`)].join('\n');
}
