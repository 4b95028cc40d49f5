import { BUILT_IN_FIELDS, type Field, isInMetadata } from '@yurtle-kanban/board/fields';
import { code, codes, page, prose, sentences, table } from './markdown.ts';

export function fieldsPage(): string {
  return page(
    'Fields',
    'Every board has these, for `--where`, `--sort`, `--group-by` and `--fields`. Each that is not computed is a key of the frontmatter. You can [declare more](../configuration.md#your-own-fields).',
    table(
      ['Field', 'Kind', 'Meaning', 'Changed by', 'Key in JSON'],
      BUILT_IN_FIELDS.map((field) => [
        code(field.name),
        kindOf(field),
        meaningOf(field),
        changerOf(field),
        keyOf(field),
      ]),
    ),
  );
}

function kindOf({ kind, many, orName }: Field): string {
  return `${many ? `list of ${kind}s` : kind}${orName ? ' or text' : ''}`;
}

function meaningOf({ description = '', values, inheritsFrom }: Field): string {
  const inherited = inheritsFrom && `When empty, it is that of the ${code(inheritsFrom)}`;
  return sentences(prose(description), values && `One of ${codes(values)}`, inherited);
}

function changerOf(field: Field): string {
  if (field.changedBy) return field.changedBy.startsWith('editing') ? field.changedBy : code(field.changedBy);
  if (field.compute) return 'computed';
  return field.input || isInMetadata(field) ? '`create`, `update`' : code('update --set');
}

function keyOf({ name, json, compute }: Field): string {
  return json === null || (compute && !json) ? '' : code(json ?? name);
}
