import { X } from 'lucide-preact';
import { createRef, type JSX } from 'preact';
import { useKeys } from '../parts/keys.ts';

const SHORTCUTS: [meaning: string, ...keys: string[]][] = [
  ['Find any item or command', 'Ctrl', 'K'],
  ['Go from card to card, or cell to cell', '←', '↑', '↓', '→'],
  ['Open the card, or edit the cell', 'Enter'],
  ['Pick the card up, and put it down', 'Space'],
  ['Select it', 'X'],
  ['Select on the way', 'Shift', '↑', '↓'],
  ['Select all', 'Ctrl', 'A'],
  ['Status, assignee, priority', 'S', 'A', 'P'],
  ['Tags, milestone, due date', 'L', 'M', 'D'],
  ['Undo', 'Ctrl', 'Z'],
  ['Put back, close, or select nothing', 'Esc'],
  ['Search, filter, lanes or groups', '/', 'F', 'G'],
  ['New item', 'N'],
  ['Edit the open item', 'E'],
  ['Save, comment or run a query', 'Ctrl', 'Enter'],
  ['Go to a page', '1', '…', '6'],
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
