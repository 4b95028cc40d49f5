import { ChevronDown } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';

export type Choice = readonly [value: string, text: string];

interface Props {
  name: string;
  value: string;
  choices: readonly Choice[];
  onChoose(value: string): void;
  /** What is shown while it is closed. By default the text of the choice. */
  children?: ComponentChildren;
  class?: string;
  disabled?: boolean;
}

/** The browser's own select, unseen above a face that is as wide as its value. */
export function Select({ name, value, choices, onChoose, children, disabled, class: look = '' }: Props): JSX.Element {
  const chosen = choices.find(([each]) => each === value);
  return (
    <span class={`select ${look}`}>
      <span class="select-face" aria-hidden="true">
        {children ?? chosen?.[1] ?? value}
      </span>
      {!disabled && <ChevronDown size={13} />}
      <select
        aria-label={name}
        value={value}
        disabled={disabled}
        onKeyDown={openInsteadOfChanging}
        onChange={(event) => onChoose(event.currentTarget.value)}
      >
        {(chosen ? choices : [...choices, [value, value]]).map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

/** On a closed select, an arrow or a letter would choose at once, and a choice here may move an item. */
function openInsteadOfChanging(event: KeyboardEvent): void {
  const select = event.currentTarget as HTMLSelectElement;
  const wouldChange = /^(\S|Arrow.+|Page.+|Home|End)$/.test(event.key) && !event.ctrlKey && !event.metaKey;
  if (!wouldChange || event.altKey || typeof select.showPicker !== 'function') return;
  event.preventDefault();
  select.showPicker();
}
