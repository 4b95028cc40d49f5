import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PanelJson } from '../../src/contract.ts';
import { change } from '../state/change.ts';
import { useProject } from '../state/project.ts';
import { AddRow } from './add-row.tsx';
import { tick } from './criteria.ts';
import { Markdown } from './markdown.tsx';

/** The description, whose criteria are ticked where they stand. If they cannot be found there, they get a list. */
export function Description({ item }: { item: PanelJson }): JSX.Element {
  const { id, checkboxes, criteria } = item;
  const isReadOnly = useProject().read_only;
  const element = useRef<HTMLElement>(null);
  const [needsList, setNeedsList] = useState(false);
  const currentBoxes = (): HTMLInputElement[] => [
    ...(element.current?.querySelectorAll<HTMLInputElement>('li input') ?? []),
  ];
  const [upToCriteria, rest] = useMemo(
    () => cutAfterBox(item.description_html, checkboxes.findLastIndex(Boolean)),
    [item.description_html, checkboxes],
  );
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
      box.onchange = () => tick(id, criterion, box.checked);
    }
    boxes[focused]?.focus({ preventScroll: true });
  });

  const add = (text: string): Promise<object | undefined> =>
    change('criterion.add', { id, text }, { failure: 'The criterion was not added' });
  return (
    <section ref={element} class="description" aria-label="Description">
      {item.description ? <Markdown html={upToCriteria} /> : <p class="muted">No description.</p>}
      {needsList && (
        <div class="markdown">
          {criteria.map((each) => (
            <label key={each.number} class="criterion">
              <input
                type="checkbox"
                checked={each.checked}
                disabled={isReadOnly}
                onChange={() => tick(id, each, !each.checked)}
              />
              {each.text}
            </label>
          ))}
        </div>
      )}
      {!isReadOnly && <AddRow id={id} name="Add a criterion" add={add} />}
      {rest.trim() && <Markdown html={rest} />}
    </section>
  );
}

/** Cuts after the block that holds a checkbox, so that the row for a new criterion stands under the others. */
function cutAfterBox(html: string, box: number): [string, string] {
  const [start, end] = [document.createElement('template'), document.createElement('template')];
  start.innerHTML = html;
  const input = start.content.querySelectorAll('input')[box] ?? null;
  const block = [...start.content.children].find((each) => each.contains(input));
  while (block?.nextSibling) end.content.append(block.nextSibling);
  return [start.innerHTML, end.innerHTML];
}
