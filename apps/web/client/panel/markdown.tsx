import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ATTACHMENTS, ITEM_LINK } from '../../src/contract.ts';
import { itemAddress, location as route } from '../state/route.ts';

interface Props {
  /** Made by the server's sanitiser. */
  html: string;
}

export function Markdown({ html }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const root = element.current as HTMLElement;
    root.innerHTML = html;
    for (const image of root.querySelectorAll<HTMLImageElement>('img:not(a img)')) linkToFullSize(image);
    for (const link of root.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) fitLink(link);
    // They scroll sideways, which the keyboard must be able to do too.
    for (const block of root.querySelectorAll<HTMLElement>('pre, table')) block.tabIndex = 0;
  }, [html]);
  // An item opens beside the page that is shown, with its filters.
  useLayoutEffect(() => {
    for (const link of element.current?.querySelectorAll<HTMLElement>('[data-opens]') ?? [])
      link.setAttribute('href', itemAddress(link.dataset.opens ?? ''));
  }, [html, route.value]);
  return <div ref={element} class="markdown" dir="auto" />;
}

function linkToFullSize(image: HTMLImageElement): void {
  const link = document.createElement('a');
  link.setAttribute('href', image.getAttribute('src') ?? '');
  image.alt ||= 'Attached image';
  image.replaceWith(link);
  link.append(image);
}

function fitLink(link: HTMLAnchorElement): void {
  const address = link.getAttribute('href') ?? '';
  if (address.startsWith(ITEM_LINK)) {
    link.dataset.opens = new URLSearchParams(link.search).get('item') ?? '';
  } else if (link.origin !== location.origin || address.startsWith(ATTACHMENTS)) {
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer', title: address });
  } else {
    // It names a file of the project, and those are not served.
    link.removeAttribute('href');
    const where = link.textContent === address ? '' : `${address}, `;
    link.after(
      Object.assign(document.createElement('span'), { className: 'muted', textContent: ` (${where}not attached)` }),
    );
  }
}
