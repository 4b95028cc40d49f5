import { X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useKeys } from '../parts/keys.ts';
import { here, navigate } from '../state/route.ts';

interface Props {
  name: string;
  heading: ComponentChildren;
  children: ComponentChildren;
}

export function closePanel(): void {
  navigate(here({ item: null, new: null }));
}

/** Takes the focus when it opens, and gives it back when it closes. */
export function Frame({ name, heading, children }: Props): JSX.Element {
  const panel = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  useKeys({ Escape: closePanel });
  useLayoutEffect(() => {
    const element = panel.current as HTMLElement;
    if (!element.contains(document.activeElement)) element.focus();
    return () => {
      // The focus falls to the body when a form that held it is saved.
      const { activeElement, body } = document;
      if (activeElement === body || element.contains(activeElement)) opener.current?.focus();
    };
  }, []);
  // In a field, the first Escape only leaves the field.
  const leaveField = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') panel.current?.focus();
  };
  return (
    <aside ref={panel} class="panel" aria-label={name} tabIndex={-1} onKeyDown={leaveField}>
      <header>
        {heading}
        <button type="button" class="icon-button" title="Close" onClick={closePanel}>
          <X size={16} />
        </button>
      </header>
      <div class="panel-body">{children}</div>
    </aside>
  );
}
