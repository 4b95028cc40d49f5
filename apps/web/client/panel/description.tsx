import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PanelJson } from '../../src/contract.ts';
import { useProject } from '../state/project.ts';
import { useCriteria } from './criteria.ts';
import { Markdown } from './markdown.tsx';

/** The description, whose criteria are ticked where they stand. If they cannot be found there, they get a list. */
export function Description({ item }: { item: PanelJson }): JSX.Element {
  const { checkboxes } = item;
  const isReadOnly = useProject().read_only;
  const element = useRef<HTMLDivElement>(null);
  const [needsList, setNeedsList] = useState(false);
  const [criteria, tick] = useCriteria(item);
  const currentBoxes = (): HTMLInputElement[] => [...(element.current?.querySelectorAll('input') ?? [])];
  // A tick changes the HTML, which replaces the box that has the focus.
  const focused = currentBoxes().indexOf(document.activeElement as HTMLInputElement);

  useLayoutEffect(() => {
    const boxes = currentBoxes();
    const isInPlace = boxes.length === checkboxes.length && checkboxes.filter(Boolean).length === criteria.length;
    setNeedsList(!isInPlace);
    for (const [index, box] of boxes.entries()) {
      const criterion = isInPlace && criteria[(checkboxes[index] ?? 0) - 1];
      if (!criterion) continue;
      Object.assign(box, { checked: criterion.checked, disabled: isReadOnly, ariaLabel: criterion.text });
      box.onchange = () => tick(criterion.number, box.checked);
    }
    boxes[focused]?.focus({ preventScroll: true });
  });

  if (!item.description) return <p class="muted">No description.</p>;
  return (
    <section aria-label="Description">
      <Markdown html={item.description_html} element={element} />
      {needsList && (
        <div class="markdown">
          {criteria.map(({ number, text, checked }) => (
            <label key={number} class="criterion">
              <input type="checkbox" checked={checked} disabled={isReadOnly} onChange={() => tick(number, !checked)} />
              {text}
            </label>
          ))}
        </div>
      )}
    </section>
  );
}
