import { GitCompareArrows } from 'lucide-preact';
import type { JSX } from 'preact';
import type { PanelJson } from '../../src/contract.ts';
import { Form } from '../parts/form.tsx';
import { label } from '../parts/words.ts';
import type { ApiError } from '../state/api.ts';
import { changeOrThrow } from '../state/change.ts';
import type { Attached } from './attachments.tsx';
import { FIELDS, type Field, Fields, inputOf, plainName, type Values, valuesOf } from './fields.tsx';

export interface Edit {
  /** The item when the edit began. */
  base: Values;
  hash: string;
  typed: Values;
  /** A save met a newer edit, and the person has not yet answered. */
  wasRefused?: boolean;
}

interface Props {
  item: PanelJson;
  edit: Edit;
  /** Null ends the edit. */
  onChange(edit: Edit | null): void;
}

export function startEdit(item: PanelJson): Edit {
  return { base: valuesOf(item), hash: item.hash, typed: valuesOf(item) };
}

/** Attaching adds a link to the stored description, which is no edit by somebody else. */
export function withAttachment(edit: Edit, { link, hash, item }: Attached): Edit {
  const linked = (values: Values): Values =>
    values.description.includes(link)
      ? values
      : { ...values, description: `${values.description}\n\n${link}`.trimStart() };
  const [base, typed] = [linked(edit.base), linked(edit.typed)];
  const stored = valuesOf(item ?? {});
  const isOnlyChange = FIELDS.every((name) => stored[name] === base[name]);
  return isOnlyChange ? { ...edit, base, typed, hash } : { ...edit, typed };
}

export function EditForm({ item, edit, onChange }: Props): JSX.Element {
  const { base, hash, typed, wasRefused } = edit;
  const theirs = valuesOf(item);
  const differing = (values: Values): Field[] =>
    (Object.keys({ ...base, ...values }) as Field[]).filter((name) => (values[name] ?? '') !== (base[name] ?? ''));

  // Only what was typed is sent, so the other edit keeps every field that this one left alone.
  const save = async (): Promise<void> => {
    try {
      await changeOrThrow('update', { id: item.id, ...inputOf(typed, differing(typed)), expected_hash: hash });
      onChange(null);
    } catch (error) {
      if ((error as ApiError).code !== 'conflict') throw error;
      onChange({ ...edit, wasRefused: true });
    }
  };
  const carryOn = (): void => {
    const mine = Object.fromEntries(differing(typed).map((name) => [name, typed[name]]));
    onChange({ ...startEdit(item), typed: { ...theirs, ...mine } });
  };

  return (
    <Form
      action="Save"
      isReady={typed.title.trim() !== '' && !wasRefused}
      onSubmit={save}
      onCancel={() => onChange(null)}
    >
      {wasRefused && (
        <div class="callout tone-amber" role="alert" ref={reveal}>
          <GitCompareArrows size={16} />
          <div>
            <strong>Not saved: {item.id} was changed while you were editing</strong>
            <p>
              Your text is still below.{' '}
              {differing(theirs).length > 0 ? 'The item now has:' : 'None of these fields changed.'}
            </p>
            <dl class="their-edit">
              {differing(theirs).map((name) => (
                <div key={name}>
                  <dt>{label(plainName(name))}</dt>
                  <dd>{theirs[name] || '(nothing)'}</dd>
                </div>
              ))}
            </dl>
            <button type="button" class="button" onClick={carryOn}>
              Keep my changes on top of this
            </button>
          </div>
        </div>
      )}
      <Fields type={item.item_type} values={typed} onChange={(values) => onChange({ ...edit, typed: values })} />
    </Form>
  );
}

function reveal(element: Element | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
