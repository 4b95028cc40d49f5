import { Archive, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { fieldNamed } from '../state/fields.ts';
import { useProject } from '../state/project.ts';
import { clearSelection, selection, targets } from '../state/selection.ts';
import { chooseFieldToEdit, editField } from './edit-field.tsx';
import { archive } from './writes.ts';

const FIELDS = [
  ['column', 'Move'],
  ['assignee', 'Assign'],
] as const;

export function SelectionBar(): JSX.Element | null {
  const project = useProject();
  if (selection.value.size === 0 || project.read_only) return null;
  return (
    <section class="selection-bar" aria-label="Selection">
      <strong role="status">{selection.value.size.toLocaleString('en')} selected</strong>
      {FIELDS.map(([name, text]) => (
        <button
          key={name}
          type="button"
          class="button quiet"
          onClick={({ currentTarget }) => editField(project, targets(), fieldNamed(project, name), currentTarget)}
        >
          {text}
        </button>
      ))}
      <button
        type="button"
        class="button quiet"
        onClick={({ currentTarget }) => chooseFieldToEdit(project, targets(), currentTarget)}
      >
        Set…
      </button>
      <button type="button" class="button quiet" aria-label="Archive" onClick={() => archive(targets())}>
        <Archive size={14} />
        <span class="wide-only">Archive</span>
      </button>
      <button type="button" class="icon-button" title="Clear the selection" onClick={clearSelection}>
        <X size={14} />
      </button>
    </section>
  );
}
