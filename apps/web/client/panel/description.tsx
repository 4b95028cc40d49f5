import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PanelJson } from '../../src/contract.ts';
import { itemPath, write } from '../state/api.ts';
import { useProject } from '../state/project.ts';
import { showError } from '../state/toasts.ts';
import { Markdown } from './markdown.tsx';

/** The description, whose criteria are ticked where they stand. They get a list of their own if they cannot be told. */
export function Description({ item }: { item: PanelJson }): JSX.Element {
  const { criteria, checkboxes } = item;
  const isReadOnly = useProject().read_only;
  const element = useRef<HTMLDivElement>(null);
  const [needsList, setNeedsList] = useState(false);
  const tick = useTick(item);

  useLayoutEffect(() => {
    const boxes = [...(element.current?.querySelectorAll('input') ?? [])];
    const isInPlace = boxes.length === checkboxes.length && checkboxes.filter(Boolean).length === criteria.length;
    setNeedsList(!isInPlace);
    for (const [index, box] of boxes.entries()) {
      const criterion = isInPlace && criteria[(checkboxes[index] ?? 0) - 1];
      if (!criterion) continue;
      Object.assign(box, { checked: criterion.checked, disabled: isReadOnly, ariaLabel: criterion.text });
      box.onchange = () => tick(criterion.number, box.checked);
    }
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

/** Quick ticks wait for one another, since each changes the hash that the next must name. */
function useTick({ id, hash }: PanelJson): (number: number, checked: boolean) => void {
  const pending = useRef<Promise<string>>();
  return (number, checked) => {
    const ticked = (pending.current ?? Promise.resolve(hash))
      .then((expected_hash) => write('PUT', `${itemPath(id)}/criteria/${number}`, { checked, expected_hash }))
      .then((answer) => answer.hash);
    pending.current = ticked;
    void ticked.catch(showError).then(() => {
      if (pending.current === ticked) pending.current = undefined;
    });
  };
}
