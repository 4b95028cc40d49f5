import { isMap, isScalar, type YAMLMap } from 'yaml';
import { type Finding, warning } from '../text/faults.ts';
import type { FrontmatterSpan } from '../text/frontmatter-span.ts';
import { toLf } from '../text/lines.ts';
import type { FieldValue } from '../text/values.ts';
import type { Field } from './field.ts';
import { readFlat } from './flat.ts';
import { exceededLimit } from './node-reader.ts';
import { parseStrictly, type ReadableTree } from './parse-yaml.ts';
import { repairYaml } from './repair.ts';
import { scalarText, scalarValue } from './scalars.ts';
import { isOverLimit } from './tree.ts';

export type { Field };

interface Frontmatter {
  /** By lower-case key. */
  fields: Map<string, Field>;
  findings: Finding[];
}

/** Frontmatter as valid YAML, with the repairs that it took. If none helped, the findings hold the error. */
export interface FrontmatterTree extends ReadableTree {
  source: string;
  map: YAMLMap.Parsed | undefined;
  findings: Finding[];
}

export const CONFLICT_MARKER: RegExp = /^(?:<{7,}|>{7,})(?: |$)/m;

export function readFrontmatter(text: string, span: FrontmatterSpan): Frontmatter {
  const flat = span.closed ? readFlat(toLf(text.slice(span.start, span.end)), span.line + 1) : undefined;
  if (flat) return byKey(flat, []);
  const tree = parseFrontmatter(text, span);
  return byKey(readFields(tree), tree.findings);
}

export function isTurtleFrontmatter(text: string, { start, end }: FrontmatterSpan): boolean {
  const first = /^[ \t]*([^#\s].*)/m.exec(text.slice(start, end))?.[1] ?? '';
  return /^(?:@prefix\s|@base\s|PREFIX\s|BASE\s|<(?!<))/.test(first);
}

export function parseFrontmatter(text: string, span: FrontmatterSpan): FrontmatterTree {
  const source = span.closed ? toLf(text.slice(span.start, span.end)) : '';
  const firstLine = span.line + 1;
  const tree = parseStrictly(source, firstLine);
  const unreadable = (code: string, line: number, message: string): FrontmatterTree => ({
    ...tree,
    source,
    map: undefined,
    findings: [{ severity: 'error', code, line, message }],
  });

  if (!span.closed)
    return unreadable('bad_frontmatter', span.line, 'The frontmatter never ends. Close it with a line of ---.');
  const conflictAt = source.search(CONFLICT_MARKER);
  if (conflictAt >= 0) {
    const message = 'The frontmatter has a merge conflict. Keep one side and delete the marker lines.';
    return unreadable('merge_conflict', tree.lineAt(conflictAt), message);
  }
  if (!tree.error && (isMap(tree.root) || isEmpty(tree))) {
    return { ...tree, source, map: isMap(tree.root) ? tree.root : undefined, findings: [] };
  }
  return (
    (isOverLimit(tree.error?.message) ? undefined : parseRepaired(source, firstLine)) ??
    unreadable(
      'bad_frontmatter',
      tree.error?.line ?? firstLine,
      tree.error?.message ?? 'The frontmatter is not a mapping. Write it as lines of `key: value`.',
    )
  );
}

function isEmpty({ root }: ReadableTree): boolean {
  return root === null || root.range[0] === root.range[1];
}

function parseRepaired(written: string, firstLine: number): FrontmatterTree | undefined {
  const { source, repairs } = repairYaml(written);
  const tree = parseStrictly(source, firstLine);
  if (tree.error || !isMap(tree.root)) return undefined;
  const findings = repairs.map(({ index, message }) => ({
    ...warning('lenient_yaml', firstLine + index, `${message} It was read as meant, but other tools will not read it.`),
    fixable: true,
  }));
  return { ...tree, source, map: tree.root, findings };
}

/** Adds a finding to the tree for each field that it drops or doubts. */
function readFields({ map, reader, lineAt, source, findings }: FrontmatterTree): Field[] {
  const fields: Field[] = [];
  let size = 1;
  for (const { key, keyNode, node } of map ? reader.entries(map) : []) {
    const line = lineAt((keyNode ?? node)?.range[0] ?? 0);
    const extent = reader.extent(node);
    const limit = exceededLimit({ size: size + extent.size, depth: extent.depth + 1 });
    if (limit) {
      findings.push(warning('dropped_field', line, `"${key}" is left out. ${limit}`));
      continue;
    }
    size += extent.size;
    fields.push({
      key,
      line,
      text: reader.read(node, scalarText) as FieldValue,
      value: reader.read(node, scalarValue),
    });
    const isPlainTitle = key.toLowerCase() === 'title' && isScalar(node) && node.type === 'PLAIN';
    if (isPlainTitle && /^ ?#\S/.test(source.slice(node.range[1], node.range[1] + 3))) {
      findings.push(
        warning('cut_title', line, 'The title ends at #, which starts a comment. Put the title in quotes.'),
      );
    }
  }
  return fields;
}

function byKey(written: Field[], findings: Finding[]): Frontmatter {
  const fields = new Map<string, Field>();
  for (const field of written) {
    const name = field.key.toLowerCase();
    const earlier = fields.get(name);
    const counted = earlier && !overrides(field.key, earlier.key) ? earlier : field;
    fields.set(name, counted);
    if (earlier) {
      const message = `"${name}" is set twice, and line ${counted.line} counts. Delete one of the two.`;
      findings.push(warning('duplicate_key', field.line, message));
    }
  }
  return { fields, findings };
}

/** Of two spellings of one key the lower-case one counts, and otherwise the later. */
export function overrides(later: string, earlier: string): boolean {
  return later === later.toLowerCase() || earlier !== earlier.toLowerCase();
}
