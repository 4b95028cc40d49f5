import { posix } from 'node:path';
import { blobHash } from '@yurtle-kanban/git/hash';
import { replaceDescription } from '@yurtle-kanban/yurtle';
import { ITEM, LINE, required, type ValueType } from '../catalogue/index.ts';
import type { BoardConfig } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { asFolder, folderOf, isInside } from '../paths.ts';
import { descriptionIn } from './description.ts';
import { editFile } from './edit.ts';
import type { Change } from './operation.ts';
import { defineWrite } from './write.ts';

export const MOST_ATTACHMENT_BYTES = 10 * 2 ** 20;

const BASE64: ValueType<string> = {
  schema: { type: 'string' },
  placeholder: 'base64',
  fault: (value) =>
    typeof value === 'string' && !/[^A-Za-z0-9+/]/.test(value.replace(/={1,2}$/, ''))
      ? undefined
      : { complaint: 'should be base64' },
  read: (text) => text,
};

/** The file is named for its content and not for the item, so no new ID or later attachment disturbs it. */
export const attachFile = defineWrite({
  description: 'Store a file of up to 10 MiB beside the board, and link it from an item',
  examples: ['attach BUG-003 screenshot.png'],
  params: {
    id: ITEM,
    name: required(LINE, "The file's name, such as screenshot.png"),
    content: required(BASE64, 'Its bytes, in base64'),
  },
  route: 'POST /api/items/:id/attachments',
  output: { path: 'string', link: 'string' },
  plan({ board }, given): Change<{ path: string; link: string }> {
    const item = board.requireWritable(given.id);
    const content = Buffer.from(given.content, 'base64');
    requireAttachable(given.name, content.length);
    const name = safeName(given.name);
    const path = `${attachmentFolder(board.settingsOf(item))}${blobHash(content).slice(0, 12)}-${name}`;
    const target = posix.relative(`/${folderOf(item.path)}`, `/${path}`);
    const link = `${/\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(name) ? '!' : ''}[${name}](${asLinkTarget(target)})`;
    const edits = editFile(board, item, (text) => {
      const description = descriptionIn(text);
      return description.includes(link) ? text : replaceDescription(text, `${description}\n\n${link}`.trimStart());
    });
    const files = board.snapshot.read(path) ? edits : [{ path, content }, ...edits];
    return {
      files,
      message: `Attach ${name} to ${item.id}`,
      summary: files.length > 0 ? `Attached ${name} to ${item.id} as ${path}` : `${item.id} already has ${name}`,
      itemId: item.id,
      events: edits.length > 0 ? [itemEvent('item.updated', item)] : [],
      data: { path, link },
    };
  },
  json: ({ data }) => data,
});

export function attachmentFolder({ path, workPaths }: BoardConfig): string {
  // Inside a work path, since those are what a board takes along when it moves.
  const home = workPaths.some((folder) => isInside(folder, asFolder(path))) ? undefined : workPaths[0];
  return `${home ?? asFolder(path)}attachments/`;
}

export function requireAttachable(name: string, size: number): void {
  if (size <= MOST_ATTACHMENT_BYTES) return;
  throw new KanbanError('limit_exceeded', `${name} is larger than the limit of 10 MiB for an attachment`, {
    hint: 'Keep it elsewhere, and link to it in a comment.',
  });
}

/** A name that every file system takes, that needs no escape in a link, and that no scan takes for an item. */
function safeName(given: string): string {
  const words = (given.split(/[\\/]/).at(-1) ?? '').normalize('NFC').replace(/[^\p{L}\p{M}\p{N}._]+/gu, '-');
  const { name, ext } = posix.parse(words.replace(/-*\.[.-]*/g, '.').replace(/^[.-]+|[.-]+$/g, '') || 'file');
  const short = [...name].slice(0, 45).join('') + [...ext].slice(0, 12).join('');
  return /\.md$/i.test(short) ? `${short}.txt` : short;
}

function asLinkTarget(path: string): string {
  return path.replace(/[\s()<>%#?]/g, (sign) =>
    /[()]/.test(sign) ? `%${sign === '(' ? 28 : 29}` : encodeURIComponent(sign),
  );
}

/** The text of an item that moves to another folder, with its links to attachments still right. */
export function relinkAttachments(text: string, from: string, to: string): string {
  return text.replace(/(?<=\]\()(?![a-z]+:|\/)(?:[^\s()]*\/)?attachments\/[\da-f]{12}-[^\s()/]+(?=\))/g, (target) =>
    posix.relative(`/${asLinkTarget(folderOf(to))}`, posix.join(`/${asLinkTarget(folderOf(from))}`, target)),
  );
}
