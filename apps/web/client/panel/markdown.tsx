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
      link.target = '_blank';
      link.rel = 'noopener noreferrer';
    }
    // They scroll sideways, which the keyboard must be able to do too.
    for (const block of root.querySelectorAll<HTMLElement>('pre, table')) block.tabIndex = 0;
  }, [html, element]);
  return <div ref={element} class="markdown" dir="auto" />;
}
