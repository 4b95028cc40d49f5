import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Kept in the page above and below what is seen, so that a quick scroll shows no gap. */
const SPARE_ROWS = 5;

/** The rows of equal height that a scrolling element shows, from the first up to but not including the second. */
export function useVisibleRows(scroller: RefObject<HTMLElement>, rowHeight: number): [number, number] {
  const [first, setFirst] = useState(0);
  const [count, setCount] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    const measure = (): void => {
      setFirst(Math.floor(element.scrollTop / rowHeight));
      setCount(Math.ceil(element.clientHeight / rowHeight) + 1);
    };
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    measure();
    return () => resizes.disconnect();
  }, [scroller, rowHeight]);
  return [Math.max(0, first - SPARE_ROWS), first + count + SPARE_ROWS];
}
