import { ChevronDown, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import type { ValueJson } from '../../src/listings.ts';
import { fieldNamed } from '../state/fields.ts';
import { useProject } from '../state/project.ts';
import { valueIcon, valueLabel } from './value.tsx';

interface Props {
  field: string;
  group: ValueJson & { estimate: number };
  isFolded: boolean;
  onToggle(): void;
}

/** Of a lane on the board, or a group in the table. */
export function GroupHeading({ field: name, group, isFolded, onToggle }: Props): JSX.Element {
  const project = useProject();
  const field = fieldNamed(project, name);
  const { value, title, count, estimate } = group;
  return (
    <button type="button" class="group-heading" aria-expanded={!isFolded} onClick={onToggle}>
      {isFolded ? <ChevronRight size={14} /> : <ChevronDown size={14} />}
      {valueIcon(project, field, value)}
      <strong dir="auto">
        {value ? (title ?? valueLabel(project, field, value)) : `No ${field.label.toLowerCase()}`}
      </strong>
      {title && field.kind === 'item' && <span class="count">{value} ·</span>}
      <span class="count">
        {count.toLocaleString('en')}
        {estimate > 0 && ` · estimate ${estimate.toLocaleString('en')}`}
      </span>
    </button>
  );
}
