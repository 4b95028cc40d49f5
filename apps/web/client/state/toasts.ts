import { signal } from '@preact/signals';

export interface Toast {
  tone: 'done' | 'warning' | 'error';
  title: string;
  detail?: string | undefined;
  action?: { label: string; run(): unknown } | undefined;
}

const MOST_TOASTS = 3;

export const toasts = signal<(Toast & { key: number })[]>([]);

/** Said by a screen reader and not shown. */
export const announcement = signal('');

let shown = 0;

export function showToast(toast: Toast): void {
  // Good news replaces the last, so that quick work does not bury the board.
  const kept = toasts.value.filter(({ tone }) => tone !== 'done' || toast.tone !== 'done');
  toasts.value = [...kept, { ...toast, key: shown++ }].slice(-MOST_TOASTS);
}

export function dismissToast(key: number): void {
  toasts.value = toasts.value.filter((toast) => toast.key !== key);
}
