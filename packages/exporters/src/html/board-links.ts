import { percentDecoded } from '@yurtle-kanban/yurtle/text';
import type { Element, ElementContent, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';

/** The addresses of what a text may name. Each is undefined for what the board does not have. */
export interface BoardLinks {
  /** By the target of a Markdown link or image. */
  attachment(target: string): string | undefined;
  /** By an ID or a wiki link. */
  item(name: string): { address: string; title: string } | undefined;
}

const MENTION = /(\[\[[^[\]\n]+\]\]|[\p{L}\p{M}\p{N}_]+(?:[-.][\p{L}\p{M}\p{N}_]+)*)/u;
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i;
const PICTURE = /\.(?:png|jpe?g|gif|webp|avif|svg)$/i;

const pictures = new WeakSet<Element>();

/** Only such an image may stay one. */
export function isAttachedPicture(element: Element): boolean {
  return pictures.has(element);
}

export function linkToBoard(tree: Root, links: BoardLinks): void {
  visit(tree, 'element', (element) => {
    if (element.tagName === 'a' || element.tagName === 'img') retarget(element, links);
  });
  visit(tree, (node, index, parent) => {
    if (node.type === 'element' && ['a', 'code', 'pre'].includes(node.tagName)) return SKIP;
    if (node.type !== 'text' || !parent || index === undefined) return undefined;
    const parts = withMentions(node.value, links);
    parent.children = [...parent.children.slice(0, index), ...parts, ...parent.children.slice(index + 1)];
    return [SKIP, index + parts.length];
  });
}

function retarget(element: Element, links: BoardLinks): void {
  const key = element.tagName === 'img' ? 'src' : 'href';
  const written = String(element.properties[key] ?? '');
  if (ELSEWHERE.test(written)) return;
  const target = percentDecoded(written.replace(/[?#].*/, ''));
  const address = links.attachment(target);
  if (address && key === 'src' && PICTURE.test(target)) pictures.add(element);
  const item = /\.md$/i.test(target) ? links.item(`[[${target}]]`) : undefined;
  element.properties[key] = address ?? item?.address ?? written;
}

function withMentions(text: string, links: BoardLinks): ElementContent[] {
  const parts: ElementContent[] = [];
  for (const [index, piece] of text.split(MENTION).entries()) {
    const isWikiLink = piece.startsWith('[[');
    const mayName = index % 2 === 1 && (isWikiLink || (/\d/.test(piece) && /\p{L}/u.test(piece)));
    const item = mayName ? links.item(piece) : undefined;
    const last = parts.at(-1);
    if (item) {
      const value = isWikiLink ? piece.slice(2, -2).replace(/^[^|]*\|(?=.)/, '') : piece;
      const properties = { href: item.address, title: item.title };
      parts.push({ type: 'element', tagName: 'a', properties, children: [{ type: 'text', value }] });
    } else if (last?.type === 'text') last.value += piece;
    else parts.push({ type: 'text', value: piece });
  }
  return parts;
}
