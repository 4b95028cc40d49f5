import { signal } from '@preact/signals';

/** A value of null or '' removes the parameter, and a list repeats it. */
export type Parameters = Record<string, string | readonly string[] | null | undefined>;

/** The address holds all that a view depends on, so any view can be bookmarked or shared. */
export const location = signal(new URL(window.location.href));

export function parameter(name: string): string {
  return location.value.searchParams.get(name) ?? '';
}

export function withParameters(path: string, parameters: Parameters): string {
  const given = Object.entries(parameters).flatMap(([name, values]) =>
    [values || []].flat().map((value) => [name, value]),
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** The address of this page with some parameters changed. */
export function here(changes: Parameters): string {
  const { pathname, searchParams } = location.value;
  const kept = [...searchParams.keys()].map((name) => [name, searchParams.getAll(name)]);
  return withParameters(pathname, { ...Object.fromEntries(kept), ...changes });
}

export function itemAddress(id: string): string {
  return here({ item: id, new: null });
}

/** Another page of the same board. */
export function pageAddress(path: string, parameters: Parameters = {}): string {
  return withParameters(path, { board: parameter('board'), ...parameters });
}

export function navigate(address: string, how: 'pushState' | 'replaceState' = 'pushState'): void {
  history[how](null, '', address);
  location.value = new URL(window.location.href);
}

/** Follows the app's own links without loading the page again. */
export function followLinks(): void {
  addEventListener('popstate', () => {
    location.value = new URL(window.location.href);
  });
  addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    const address = link?.getAttribute('href');
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!address?.startsWith('/') || link?.hasAttribute('target') || isModified || event.defaultPrevented) return;
    event.preventDefault();
    navigate(address);
  });
}
