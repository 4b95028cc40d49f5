import { Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useDraft } from '../state/draft.ts';

interface Props {
  id: string;
  name: string;
  /** Resolves to nothing if it was refused. */
  add(text: string): Promise<object | undefined>;
}

/** A line to type in. Enter adds it and leaves room for the next, and what is refused comes back. */
export function AddRow({ id, name, add }: Props): JSX.Element {
  const [draft, setDraft] = useDraft<string>(`${name} ${id}`);
  const [waiting, setWaiting] = useState<{ text: string }[]>([]);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const input = (event.currentTarget as HTMLElement).querySelector('input');
    const entry = { text: draft?.trim() ?? '' };
    if (!entry.text) return;
    setDraft(null);
    setWaiting((all) => [...all, entry]);
    if (!(await add(entry.text))) setDraft(`${entry.text} ${input?.value ?? ''}`.trim());
    setWaiting((all) => all.filter((each) => each !== entry));
  };
  return (
    <form class="add-row" onSubmit={submit}>
      {waiting.map(({ text }, index) => (
        <p key={index} class="waiting" dir="auto">
          {text}
        </p>
      ))}
      <label>
        <Plus size={14} />
        <input
          aria-label={name}
          placeholder={name}
          dir="auto"
          enterKeyHint="enter"
          value={draft ?? ''}
          onInput={(event) => setDraft(event.currentTarget.value || null)}
        />
      </label>
    </form>
  );
}
