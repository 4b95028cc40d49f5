import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  /** Made by the server's sanitiser. */
  html: string;
  element?: RefObject<HTMLDivElement>;
}

export function Markdown({ html, element: given }: Props): JSX.Element {
  const own = useRef<HTMLDivElement>(null);
  const element = given ?? own;
  useLayoutEffect(() => {
    const root = element.current as HTMLElement;
    root.innerHTML = html;
    for (const link of root.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
      Object.assign(link, { target: '_blank', rel: 'noopener noreferrer', title: link.getAttribute('href') });
      // It names a file of the project, and those are not served.
      if (link.origin === location.origin) link.removeAttribute('href');
    }
    // They scroll sideways, which the keyboard must be able to do too.
    for (const block of root.querySelectorAll<HTMLElement>('pre, table')) block.tabIndex = 0;
  }, [html, element]);
  return <div ref={element} class="markdown" dir="auto" />;
}
