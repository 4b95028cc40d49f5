import {
  type FieldValue,
  parseDocument,
  setField,
  type WritableValue,
  YurtleError,
  yamlValue,
} from '@yurtle-kanban/yurtle';

/** A run's config is handled as frontmatter, whose values are read as typed and edited in place. */
export function readRunConfig(text: string): Record<string, FieldValue> {
  const { fields, faults } = parseDocument(asFrontmatter(text).document, '');
  const fault = faults.find(({ severity }) => severity === 'error');
  if (fault) throw new YurtleError(fault.message);
  if (Object.keys(fields).length === 0) throw new YurtleError('It has no keys.');
  return fields;
}

export function writeRunConfig(fields: Record<string, WritableValue>, params: Record<string, string>): string {
  const lines = (values: Record<string, WritableValue>, indent: string): string =>
    Object.entries(values)
      .map(([key, value]) => `${indent}${yamlValue(key)}: ${yamlValue(value)}\n`)
      .join('');
  return lines(fields, '') + (Object.keys(params).length > 0 ? `params:\n${lines(params, '  ')}` : '');
}

export function editRunConfig(text: string, fields: Record<string, WritableValue>): string {
  const { head, mark, document } = asFrontmatter(text);
  const edited = Object.entries(fields).reduce((current, [key, value]) => setField(current, key, value), document);
  return head + edited.slice(mark.length, -mark.length);
}

/** `head` is the file's own `---` line, with any comments above it. */
function asFrontmatter(text: string): { head: string; mark: string; document: string } {
  const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
  const mark = `---${lineEnd}`;
  const head = /^(?:[#%].*[\r\n]|[\r\n])*---(?:[ \t].*)?(?:\r\n|\r|\n)/.exec(text)?.[0] ?? '';
  return { head, mark, document: mark + text.slice(head.length) + (/[\r\n]$/.test(text) ? '' : lineEnd) + mark };
}
