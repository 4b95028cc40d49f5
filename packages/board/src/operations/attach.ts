import { blobHash } from '@yurtle-kanban/git/hash';
import { replaceDescription } from '@yurtle-kanban/yurtle';
import { ITEM, LINE, required, type ValueType } from '../catalogue/index.ts';
import { itemEvent } from '../events.ts';
import { attachmentFolder, attachmentLink, requireAttachable, safeName } from '../items/attachments.ts';
import { descriptionIn } from './description.ts';
import { editFile } from './edit.ts';
import type { Change } from './operation.ts';
import { defineWrite } from './write.ts';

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
    const link = attachmentLink(name, path, item.path);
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
