import { useLayoutEffect } from 'preact/hooks';

/** A change may draw the focused card or cell anew somewhere else. This gives it the focus again. */
export function useKeptFocus(): void {
  const key = (document.activeElement as HTMLElement | null)?.dataset.focus;
  useLayoutEffect(() => {
    if (key === undefined || document.activeElement !== document.body) return;
    document.querySelector<HTMLElement>(`[data-focus="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
  });
}

/** As a `ref`, it gives the focus to an element that appears. */
export function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
