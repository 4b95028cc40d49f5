import { select } from '../state/selection.ts';

const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
  Home: [Number.NEGATIVE_INFINITY, 0],
  End: [Number.POSITIVE_INFINITY, 0],
};

export function enterTable(): void {
  document.querySelector<HTMLElement>('.items [data-focus]')?.focus();
}

/** The arrows go from cell to cell, and with Shift select the rows on the way. */
export function onTableKey(event: KeyboardEvent): void {
  const cell = event.target as HTMLElement;
  const row = cell.closest<HTMLElement>('[data-item]');
  const step = STEPS[event.key];
  if (!step || !row || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const rows = [...document.querySelectorAll<HTMLElement>('.items [data-item]')];
  const from = rows.indexOf(row);
  const to = Math.max(0, Math.min(rows.length - 1, from + step[0]));
  if (event.shiftKey)
    select(rows.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ dataset }) => dataset.item as string));
  cellsOf(rows[to] as HTMLElement)[Math.max(0, cellsOf(row).indexOf(cell) + step[1])]?.focus();
}

function cellsOf(row: HTMLElement): HTMLElement[] {
  return [...row.querySelectorAll<HTMLElement>('[data-focus]')];
}
