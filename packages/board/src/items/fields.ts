import type { FieldValue } from '@yurtle-kanban/yurtle/text';

/** A field as text. A list is joined, and a blank is undefined. */
export function fieldText(value: FieldValue | undefined): string | undefined {
  const text = Array.isArray(value) ? fieldList(value).join(', ') : value;
  return typeof text === 'string' && text.trim() !== '' ? text : undefined;
}

/** A field as a list: a YAML list, or text that is split at commas. */
export function fieldList(value: FieldValue | undefined): string[] {
  if (typeof value === 'string') return splitList(value);
  if (!Array.isArray(value)) return [];
  return value.filter((entry): entry is string => typeof entry === 'string' && entry.trim() !== '');
}

export function splitList(text: string): string[] {
  return text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
}

export function sameName(a: string | null | undefined, b: string | null | undefined): boolean {
  return !!a && !!b && nameKey(a) === nameKey(b);
}

export function nameKey(name: string): string {
  return name.trim().toLowerCase();
}
