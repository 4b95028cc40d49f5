import { useEffect, useRef } from 'preact/hooks';

/** Keys such as `n` or `Ctrl+k`, which is also ⌘K. They work anywhere on the page, but not while text is being typed. */
export function useKeys(actions: Record<string, (() => unknown) | undefined>, { whileTyping = false } = {}): void {
  const latest = useRef(actions);
  latest.current = actions;
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isTyping = (event.target as Element).closest('input, textarea, select, dialog');
      const isChord = event.ctrlKey || event.metaKey;
      const action = latest.current[isChord ? `Ctrl+${event.key}` : event.key];
      if (!action || event.defaultPrevented || (isTyping && !whileTyping)) return;
      if (event.altKey || (isChord && event.shiftKey)) return;
      event.preventDefault();
      action();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

/** For a form's `onKeyDown`. */
export function submitOnControlEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  (event.currentTarget as HTMLFormElement).requestSubmit();
}
