import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Scrolling by less than this draws nothing anew. */
const STEP = 100;
/** Kept in the page above and below what is seen, so that a quick scroll shows no gap. */
const SPARE = 300;

/** The pixels of its content that a scrolling element shows. */
export function useSeenPart(scroller: RefObject<HTMLElement>): [top: number, bottom: number] {
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(innerHeight);
  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    const measure = (): void => {
      setTop(Math.floor(element.scrollTop / STEP) * STEP);
      setHeight(element.clientHeight);
    };
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => resizes.disconnect();
  }, [scroller]);
  return [Math.max(0, top - SPARE), top + height + STEP + SPARE];
}
