import { X } from 'lucide-preact';
import { createRef, type JSX } from 'preact';
import { useKeys } from '../parts/keys.ts';

const SHORTCUTS: [meaning: string, ...keys: string[]][] = [
  ['Go from card to card', '←', '↑', '↓', '→'],
  ['Open the card', 'Enter'],
  ['Pick the card up, and put it down', 'Space'],
  ['Carry it to another column', '←', '→'],
  ['Put it back, or close the panel', 'Esc'],
  ['Search', '/'],
  ['New item', 'N'],
  ['Edit the open item', 'E'],
  ['Save, comment or run a query', 'Ctrl', 'Enter'],
  ['Board, query, graph, flow', '1', '2', '3', '4'],
];

const dialog = createRef<HTMLDialogElement>();

export function showShortcuts(): void {
  dialog.current?.showModal();
}

export function Shortcuts(): JSX.Element {
  useKeys({ '?': showShortcuts });
  return (
    <dialog ref={dialog} class="shortcuts" aria-labelledby="shortcuts-title">
      <header>
        <h2 id="shortcuts-title">Keyboard shortcuts</h2>
        <button type="button" class="icon-button" title="Close" onClick={() => dialog.current?.close()}>
          <X size={16} />
        </button>
      </header>
      <dl>
        {SHORTCUTS.map(([meaning, ...keys]) => (
          <div key={meaning}>
            <dt>{meaning}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </dialog>
  );
}
