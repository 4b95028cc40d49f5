import { type FieldValue, parseDocument, type WritableValue } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { BUILT_IN_THEMES, TEMPLATES_FOLDER } from '../config/files.ts';
import type { BoardConfig } from '../config/model.ts';
import { numericId } from '../items/ids.ts';
import { decodeOrWarn } from '../load/guessed-encoding.ts';
import { describeFinding, type Finding } from '../snapshot.ts';
import { unknownChoice } from '../suggest.ts';
import { formatDay } from '../time.ts';
import { descriptionIn } from './description.ts';
import { refusingFaults } from './edit.ts';
import type { Fields } from './new-item.ts';

export interface Template {
  /** Its sections, without frontmatter, heading or Turtle. */
  body: string;
  fields: Record<string, FieldValue>;
  /** The frontmatter with YAML's types. */
  values: Record<string, unknown>;
  /** For whoever makes an item from it. */
  warnings: string[];
}

export const FOLDER_TEMPLATE = '_TEMPLATE.md';

/** Keys that a template cannot add, because creation sets them itself. */
const OWN_KEYS = new Set([
  'id',
  'title',
  'type',
  'status',
  'priority',
  'assignee',
  'created',
  'tags',
  'depends_on',
  'related',
]);

const PLAIN_TEMPLATE: Template = { body: '## Description', fields: {}, values: {}, warnings: [] };

/** The project's template of that name, else the `_TEMPLATE.md` in the type's folder, else a built-in one. */
export function findTemplate(board: Board, settings: BoardConfig, name: string): Template {
  const isType = Object.hasOwn(settings.typeFolders, name);
  const paths = /[\\/]/.test(name)
    ? []
    : [`${TEMPLATES_FOLDER}${name}.md`, `${TEMPLATES_FOLDER}${settings.theme.name}/${name}.md`];
  const folder = isType && settings.typeFolders[name];
  const isSoleType = folder && Object.values(settings.typeFolders).filter((each) => each === folder).length === 1;
  for (const path of isSoleType ? [...paths, folder + FOLDER_TEMPLATE] : paths) {
    const bytes = board.snapshot.read(path);
    if (bytes) return refusingFaults(path, () => readTemplate(path, bytes));
  }
  if (isType) return builtInTemplate(board, settings, name);
  const own = board.snapshot
    .list(TEMPLATES_FOLDER)
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.slice(0, -'.md'.length));
  throw unknownChoice('template', name, [...new Set([...own, ...Object.keys(settings.theme.types)])], 'not_found');
}

export function builtInTemplate(board: Board, { theme }: BoardConfig, type: string): Template {
  for (const family of [theme.family, ...BUILT_IN_THEMES]) {
    const path = `${family}/templates/${type}.md`;
    const bytes = board.source.themes.read(path);
    if (bytes) return readTemplate(path, bytes);
  }
  return PLAIN_TEMPLATE;
}

/** Fills `{{ID}}`, `{{NUMBER}}`, `{{TITLE}}` and `{{DATE}}` in one pass, so that a value is never read as a variable. */
export function fillTemplate(text: string, { id, title }: { id: string; title: string }, now: Date): string {
  const values: Record<string, string> = {
    ID: id,
    NUMBER: String(numericId(id)),
    TITLE: title.replace(/\s+/g, ' '),
    DATE: formatDay(now),
  };
  return text.replace(/\{\{(ID|NUMBER|TITLE|DATE)\}\}/g, (_, name: string) => values[name] ?? '');
}

/** The frontmatter that a template adds to a new item. */
export function templateFields({ values }: Template, fill: (text: string) => string): Fields {
  return Object.entries(values)
    .filter(([key]) => !OWN_KEYS.has(key))
    .map(([key, value]) => [key, writable(value, fill)]);
}

function writable(value: unknown, fill: (text: string) => string): WritableValue {
  if (typeof value === 'string') return fill(value);
  if (Array.isArray(value)) return value.map((entry) => writable(entry, fill));
  if (value === null || typeof value !== 'object') return value as WritableValue;
  return { map: Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, writable(entry, fill)])) };
}

function readTemplate(path: string, bytes: Uint8Array): Template {
  const findings: Finding[] = [];
  const text = decodeOrWarn(path, bytes, findings);
  // To YAML, an unquoted `{{DATE}}` is a map.
  const { fields, values } = parseDocument(
    text.replace(/^([\w-]+: +)(\{\{\w+\}\}.*)$/gm, (_, key, value) => key + JSON.stringify(value)),
    '',
  );
  return { body: descriptionIn(text), fields, values, warnings: findings.map(describeFinding) };
}
