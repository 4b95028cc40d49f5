import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldJson } from '../../src/contract.ts';
import { type Choice, Select } from '../parts/select.tsx';

interface Props {
  field: FieldJson;
  value: string;
  /** Whether an empty value will get the field's default. */
  isNew: boolean;
  onChange(value: string): void;
}

const YES_OR_NO: Choice[] = [
  ['true', 'Yes'],
  ['false', 'No'],
];

/** The browser's controls, and the values that each can show. */
const INPUTS: Partial<Record<FieldJson['kind'], RegExp>> = {
  date: /^\d{4}-\d\d-\d\d$/,
  number: /^-?\d+(\.\d+)?$/,
  url: /^https?:\/\/\S+$/i,
};

/** The control that fits the kind of a built-in or declared field. */
export function FieldControl({ field, value, isNew, onChange }: Props): JSX.Element {
  // A date picker would show `next sprint` as nothing.
  const [type] = useState(value === '' || INPUTS[field.kind]?.test(value) ? field.kind : 'text');
  const usual = isNew ? field.default : null;
  const name = `${field.label}${field.required && !usual ? ' (required)' : ''}`;
  const choices = field.kind === 'boolean' ? YES_OR_NO : field.values?.map((each): Choice => [each, each]);

  if (choices && field.many)
    return <Ticks name={name} value={value} offered={field.values ?? []} onChange={onChange} />;
  if (choices) {
    const empty: Choice = ['', usual ? `Default: ${new Map(choices).get(usual) ?? usual}` : 'None'];
    return (
      <div title={field.description ?? undefined}>
        {name}
        <Select name={field.label} value={value} choices={[empty, ...choices]} onChoose={onChange} />
      </div>
    );
  }
  const hint = field.many ? 'Separated by commas' : field.kind === 'item' ? (field.description ?? 'An ID') : undefined;
  return (
    <label title={field.description ?? undefined}>
      {name}
      <input
        type={(type in INPUTS ? type : 'text') as 'text'}
        step="any"
        dir="auto"
        list={field.kind === 'person' ? 'people' : undefined}
        placeholder={usual ?? hint}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

interface TicksProps extends Pick<Props, 'value' | 'onChange'> {
  name: string;
  offered: readonly string[];
}

function Ticks({ name, value, offered, onChange }: TicksProps): JSX.Element {
  const chosen = value.split(', ').filter(Boolean);
  const toggled = (entry: string): string[] =>
    chosen.includes(entry) ? chosen.filter((other) => other !== entry) : [...chosen, entry];
  return (
    <fieldset class="whole ticks">
      <legend>{name}</legend>
      {[...new Set([...offered, ...chosen])].map((entry) => (
        <label key={entry}>
          <input
            type="checkbox"
            checked={chosen.includes(entry)}
            onChange={() => onChange(toggled(entry).join(', '))}
          />
          {entry}
        </label>
      ))}
    </fieldset>
  );
}
