import { effect, signal } from '@preact/signals';
import { Contrast } from 'lucide-preact';
import type { JSX } from 'preact';

/** Null follows the system. */
const chosen = signal(localStorage.getItem('theme'));

effect(() => {
  document.documentElement.style.colorScheme = chosen.value ?? '';
  if (chosen.value) localStorage.setItem('theme', chosen.value);
  else localStorage.removeItem('theme');
});

export function ThemeButton(): JSX.Element {
  return (
    <button type="button" class="icon-button" title="Switch between light and dark" onClick={switchTheme}>
      <Contrast size={16} />
    </button>
  );
}

export function switchTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (chosen.value ?? system) === 'dark' ? 'light' : 'dark';
  chosen.value = next === system ? null : next;
}
