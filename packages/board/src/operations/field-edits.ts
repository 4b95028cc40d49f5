import { type FieldValue, removeField, setField, type WritableValue } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import type { GivenValue } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { appliesTo, type Field, holdsMany, type Scalar, type Value } from '../fields/field.ts';
import { expectedValue, readWritten } from '../fields/kinds.ts';
import { metadataFields } from '../fields/table.ts';
import { requireScalar } from '../fields/typed.ts';
import { ownValue, valueText } from '../fields/values.ts';
import { sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { findTarget } from '../rules/dependencies.ts';
import { textsOf } from './given-fields.ts';
import type { Fields } from './new-item.ts';
import type { Context } from './operation.ts';
import { setLinks } from './set-links.ts';

export interface FieldEdit {
  /** For the commit message. */
  label: string;
  apply(text: string): string;
}

/** A field and its new value, which has been checked. Null clears it. */
export type FieldSetting = readonly [field: Field, value: Value | null];

/** The item that gets the values. */
interface Target {
  id: string;
  type: string;
  /** Accept links to items that are on no board. */
  allowUnknown?: boolean | undefined;
}

type Scope = Pick<Context, 'board' | 'now'>;

export function checkSettings(scope: Scope, target: Target, given: ReadonlyMap<Field, GivenValue>): FieldSetting[] {
  return Array.from(given, ([field, value]) => [field, checkValue(scope, target, field, value)]);
}

/** What a new item gets: the given values, else its template's, else the defaults. */
export function initialSettings(
  scope: Scope,
  target: Target,
  given: ReadonlyMap<Field, GivenValue>,
  template: Readonly<Record<string, FieldValue>>,
): FieldSetting[] {
  const values = new Map(given);
  for (const field of metadataFields(scope.board.config).filter((each) => appliesTo(each, target.type))) {
    const inTemplate = Object.hasOwn(template, field.name) ? readWritten(field, template[field.name]) : null;
    const isAnswered = values.has(field) || (inTemplate !== null && (inTemplate !== undefined || !field.required));
    if (!isAnswered && (field.required || field.default !== undefined)) values.set(field, field.default ?? null);
  }
  return checkSettings(scope, target, values);
}

export function writtenSettings(settings: readonly FieldSetting[]): Fields {
  return settings.flatMap(([field, value]): Fields => (value === null ? [] : [[field.name, writable(field, value)]]));
}

/** One edit for each value that differs from the item's own. */
export function settingEdits(item: Item, settings: readonly FieldSetting[]): FieldEdit[] {
  return settings
    .filter(([field, value]) => JSON.stringify(ownValue(field, item)) !== JSON.stringify(value))
    .map(([field, value]) => ({
      label: value === null ? `${field.name} cleared` : field.name,
      apply(text: string): string {
        if (value === null) return removeField(text, field.name);
        const isList = typeof value === 'object' && ownValue(field, item) !== undefined;
        return isList ? setLinks(text, field.name, value) : setField(text, field.name, writable(field, value));
      },
    }));
}

/** Ends a write's summary with the day that each date came to, such as ` (due Friday 2026-12-25)`. */
export function describeDays(settings: readonly FieldSetting[]): string {
  const days = settings.flatMap(([{ kind, name }, day]) =>
    kind === 'date' && day ? `${name} ${WEEKDAYS[new Date(`${day}T12:00:00Z`).getUTCDay()]} ${day}` : [],
  );
  return days.length > 0 ? ` (${days.join(', ')})` : '';
}

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** A name that is shaped like one of the board's IDs is more likely a slip than a name. */
export function doubtsOf(board: Board, settings: readonly FieldSetting[]): string[] {
  const prefixes = board.config.boards.flatMap(({ theme }) => Object.values(theme.types).map(({ prefix }) => prefix));
  return settings.flatMap(([{ orName, name }, value]) => {
    const prefix = orName && /^(.+)-\d+$/.exec(valueText(value))?.[1]?.toUpperCase();
    const isDoubtful = prefix && prefixes.includes(prefix) && !findTarget(board, valueText(value));
    return isDoubtful ? `No item has the ID ${value}, so the ${name} is just a name` : [];
  });
}

function checkValue({ board, now }: Scope, target: Target, field: Field, given: GivenValue): Value | null {
  const texts = textsOf(field, given);
  const applies = appliesTo(field, target.type);
  if (texts.length === 0) {
    if (field.required && applies) throw missing(field, target);
    return null;
  }
  if (!applies) {
    throw new KanbanError('invalid_input', `${field.name} is not a field of the type ${target.type}`, {
      hint: `It is only for: ${field.types?.join(', ')}.`,
    });
  }
  if (texts.length > 1 && !holdsMany(field)) throw new KanbanError('invalid_input', `${field.name} takes one value`);
  const entries = texts.map((text) =>
    field.kind === 'item' ? spellLink(board, target, field, text) : requireScalar(field, text, now),
  );
  const value = holdsMany(field) ? [...new Set(entries as string[])] : (entries[0] as Scalar);
  field.check?.(value, board, target);
  return value;
}

function spellLink(board: Board, { id, allowUnknown }: Target, field: Field, text: string): string {
  const target =
    findTarget(board, text)?.id ?? (field.orName || allowUnknown || sameId(text, id) ? text : board.require(text).id);
  if (sameId(target, id)) throw new KanbanError('refused', `${id} cannot be its own ${field.name}`);
  return target;
}

function missing(field: Field, { type }: Target): KanbanError {
  const flag = field.declared ? `--set ${field.name}=VALUE` : `--${field.name.replaceAll('_', '-')}`;
  return new KanbanError('invalid_input', `${field.name} is required${field.types ? ` for the type ${type}` : ''}`, {
    hint: `Give it with ${flag}. It should be ${expectedValue(field)}.`,
  });
}

function writable({ kind }: Field, value: Value): WritableValue {
  return kind === 'date' ? { date: value as string } : value;
}
