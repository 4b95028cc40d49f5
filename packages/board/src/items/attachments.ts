// Where an attachment is kept, what it is called, and how an item links to it.
import { posix } from 'node:path';
import type { BoardConfig } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { asFolder, folderOf, isInside } from '../paths.ts';

const MOST_ATTACHMENT_BYTES = 10 * 2 ** 20;

export function attachmentFolder({ path, workPaths }: BoardConfig): string {
  // Inside a work path, since those are what a board takes along when it moves.
  const home = workPaths.some((folder) => isInside(folder, asFolder(path))) ? undefined : workPaths[0];
  return `${home ?? asFolder(path)}attachments/`;
}

/** `attach` starts a file's name with its hash. Other files in that folder are the user's own. */
export function isAttachment(path: string): boolean {
  return /(^|\/)attachments\/[\da-f]{12}-[^/]+$/.test(path);
}

export function requireAttachable(name: string, size: number): void {
  if (size <= MOST_ATTACHMENT_BYTES) return;
  throw new KanbanError('limit_exceeded', `${name} is larger than the limit of 10 MiB for an attachment`, {
    hint: 'Keep it elsewhere, and link to it in a comment.',
  });
}

/** A name that every file system takes, that needs no escape in a link, and that no scan takes for an item. */
export function safeName(given: string): string {
  const words = (given.split(/[\\/]/).at(-1) ?? '').normalize('NFC').replace(/[^\p{L}\p{M}\p{N}._]+/gu, '-');
  const { name, ext } = posix.parse(words.replace(/-*\.[.-]*/g, '.').replace(/^[.-]+|[.-]+$/g, '') || 'file');
  const short = [...name].slice(0, 45).join('') + [...ext].slice(0, 12).join('');
  return /\.md$/i.test(short) ? `${short}.txt` : short;
}

/** A Markdown link from an item's file. A picture shows in place. */
export function attachmentLink(name: string, path: string, from: string): string {
  const target = posix.relative(`/${folderOf(from)}`, `/${path}`);
  return `${/\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(name) ? '!' : ''}[${name}](${asLinkTarget(target)})`;
}

/** The text of an item that moves to another folder, with its links to attachments still right. */
export function relinkAttachments(text: string, from: string, to: string): string {
  return text.replace(/(?<=\]\()(?![a-z]+:|\/)(?:[^\s()]*\/)?attachments\/[\da-f]{12}-[^\s()/]+(?=\))/g, (target) =>
    posix.relative(`/${asLinkTarget(folderOf(to))}`, posix.join(`/${asLinkTarget(folderOf(from))}`, target)),
  );
}

function asLinkTarget(path: string): string {
  return path.replace(/[\s()<>%#?]/g, (sign) =>
    /[()]/.test(sign) ? `%${sign === '(' ? 28 : 29}` : encodeURIComponent(sign),
  );
}
