import { signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';

export interface Option {
  text: string;
  icon?: ComponentChildren;
  /** Shown after the text, and searched with it. */
  hint?: string | undefined;
  shortcut?: string | undefined;
  isChosen?: boolean | undefined;
  /** For a menu in which several are chosen. */
  staysOpen?: boolean | undefined;
  run(): unknown;
}

/** A list to choose from, with a box to type in. The palette, the filters and every value's picker are such menus. */
export interface Menu<Found = never> {
  title: string;
  /** What it opens beneath. Without one it opens in the middle. */
  anchor?: Element | undefined;
  placeholder?: string;
  /** What the box starts with. */
  text?: string | undefined;
  /** Where to ask for what matches the typed text. */
  lookUp?(typed: string): string | undefined;
  options(typed: string, found: readonly Found[]): Option[];
  footer?(): ComponentChildren;
}

export const menu = signal<(Menu & { key: number }) | null>(null);

let opened = 0;

export function openMenu<Found = never>(next: Menu<Found>): void {
  menu.value = { ...(next as Menu), key: opened++ };
}

export function closeMenu(): void {
  menu.value = null;
}

/** Those that hold every typed word. One that starts with the text comes first. */
export function matching(typed: string, options: readonly Option[]): Option[] {
  const wanted = typed.toLowerCase();
  const words = wanted.split(/\s+/);
  const nearness = ({ text }: Option): number =>
    Number(text.toLowerCase() === wanted) + Number(text.toLowerCase().startsWith(wanted));
  return options
    .filter(({ text, hint = '' }) => words.every((word) => `${text} ${hint}`.toLowerCase().includes(word)))
    .sort((a, b) => nearness(b) - nearness(a));
}

/** Asks for one line of text. */
export function askFor(
  question: Pick<Menu, 'title' | 'anchor' | 'text' | 'placeholder' | 'footer'>,
  action: (typed: string) => string,
  run: (typed: string) => unknown,
): void {
  openMenu({ ...question, options: (typed) => (typed ? [{ text: action(typed), run: () => run(typed) }] : []) });
}
