import { signal } from '@preact/signals';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { ListedCard } from '../../src/listings.ts';
import { useKeys } from '../parts/keys.ts';
import { parameter } from './route.ts';

/** IDs. */
export const selection = signal<ReadonlySet<string>>(new Set());

/** What the page lists, by ID and in its order. */
export const listed = signal<ReadonlyMap<string, ListedCard>>(new Map());

/** Where a range starts. */
let anchor: string | undefined;

/** For a page that lists items. What leaves the page leaves the selection, so nothing unseen is changed. */
export function useSelection(cards: readonly ListedCard[]): void {
  useLayoutEffect(() => {
    listed.value = new Map(cards.map((card) => [card.id, card]));
    const kept = [...selection.value].filter((id) => listed.value.has(id));
    if (kept.length < selection.value.size) selection.value = new Set(kept);
  }, [cards]);
  useEffect(
    () => () => {
      listed.value = new Map();
      clearSelection();
    },
    [],
  );
  const isPanelOpen = parameter('item') || parameter('new');
  useKeys({
    x: () => toggleSelected(focusedId()),
    'Ctrl+a': isPanelOpen ? undefined : () => select([...listed.value.keys()]),
    Escape: selection.value.size > 0 && !isPanelOpen ? clearSelection : undefined,
  });
}

export function select(ids: readonly string[]): void {
  selection.value = new Set([...selection.value, ...ids]);
}

export function clearSelection(): void {
  selection.value = new Set();
}

function toggleSelected(id: string | undefined): void {
  if (id === undefined) return;
  const ids = new Set(selection.value);
  if (!ids.delete(id)) ids.add(id);
  anchor = id;
  selection.value = ids;
}

/** Shift selects all from the last one that was selected. */
export function selectByClick(event: MouseEvent, id: string): void {
  event.preventDefault();
  const ids = [...listed.value.keys()];
  const [from, to] = [ids.indexOf(anchor ?? ''), ids.indexOf(id)];
  if (!event.shiftKey || from < 0 || selection.value.size === 0) toggleSelected(id);
  else select(ids.slice(Math.min(from, to), Math.max(from, to) + 1));
}

export function isSelectingClick({ shiftKey, ctrlKey, metaKey }: MouseEvent): boolean {
  return shiftKey || ctrlKey || metaKey;
}

/** What a command is for: the selection, else the item with the focus, else the open one. */
export function targets(): string[] {
  if (selection.value.size > 0) return [...listed.value.keys()].filter((id) => selection.value.has(id));
  const id = focusedId() ?? parameter('item');
  return id ? [id] : [];
}

function focusedId(): string | undefined {
  return document.activeElement?.closest<HTMLElement>('[data-item]')?.dataset.item;
}
