import { isMap, isScalar } from 'yaml';
import { yamlValue } from '../text/yaml-encoder.ts';
import { NodeReader } from './node-reader.ts';
import { parseTree } from './tree.ts';

interface Repair {
  /** Counts from 0. */
  index: number;
  message: string;
}

const ENTRY = /^( *(?:- +)?[\p{L}_][\p{L}\p{N}_ .-]*:[ \t]+| *- +)(\S.*)$/su;
// Indented text such as `a:b` may be the rest of a value, so there only a no-break space shows a key.
const NO_SPACE_AFTER_KEY = /^( *(?:- +)?[A-Za-z_][\w-]*):\xa0|^([A-Za-z_][\w-]*):(?=[^\s/])/;
const BLOCK_SCALAR = /(?:^|[ \t])[|>][-+\d]{0,2}(?:[ \t]+#.*|[ \t]*)$/s;

/** Rewrites the slips that people make in YAML and whose meaning is clear. Every line stays one line. */
export function repairYaml(source: string): { source: string; repairs: Repair[] } {
  const repairs: Repair[] = [];
  const lines = source.split('\n');
  let literalIndent = Number.POSITIVE_INFINITY;
  const repaired = lines.map((written, index) => {
    if (written.trim() === '') return written;
    let line = written;
    const apply = (next: string, message: string): void => {
      if (next !== line) repairs.push({ index, message });
      line = next;
    };
    if (indentOf(line) <= literalIndent || line.startsWith('\t')) {
      apply(line.replace(/^[ \t\xa0]+/, spaces), 'YAML is indented with plain spaces only.');
    }
    if (indentOf(line) > literalIndent) return line;
    literalIndent = BLOCK_SCALAR.test(line) ? indentOf(line) : Number.POSITIVE_INFINITY;
    apply(line.replace(NO_SPACE_AFTER_KEY, '$1$2: '), 'A plain space belongs after the colon.');
    const [, lead, value] = ENTRY.exec(line) ?? [];
    const continues = indentOf(lines[index + 1] ?? '') > (lead?.lastIndexOf('- ') ?? 0) + 2 + indentOf(line);
    if (lead && value && !continues && literalIndent === Number.POSITIVE_INFINITY) {
      apply(lead + repairValue(value), 'The value needs quotes.');
    }
    return line;
  });
  return { source: repaired.join('\n'), repairs };
}

function repairValue(written: string): string {
  if (/^\*[\w-]+\s*$/.test(written) || isValid(written)) return written;
  const commentAt = written.search(/[ \t]#[ \t]/);
  const value = (commentAt < 0 ? written : written.slice(0, commentAt)).trimEnd();
  const repaired = quote(value);
  return repaired && isValid(repaired) ? repaired + written.slice(value.length) : written;
}

function quote(value: string): string | undefined {
  const list = /^\[([^[\]{}]*)\]$/.exec(value)?.[1];
  if (list !== undefined) {
    if (/["'*]/.test(list)) return undefined;
    return yamlValue(list.split(',').flatMap((entry) => entry.trim() || []));
  }
  const closer = { '"': '"', "'": "'", '[': ']', '{': '}' }[value.charAt(0)];
  // What is opened and never closed may go on in the next line, so its meaning is not clear.
  if (closer && !value.includes(closer, 1)) return undefined;
  if (/^[[{]/.test(value) && /[\]},]$/.test(value)) return undefined;
  const isWrapped = /^(["']).*\1$/s.test(value) && !/^"[^"]*[^\s"]" /.test(value);
  return yamlValue({ quoted: isWrapped ? value.slice(1, -1) : value });
}

function isValid(value: string): boolean {
  if (/^[\p{L}\p{N}][^:]*$/u.test(value)) return true;
  const { root, error } = parseTree(`key: ${value}\n`);
  if (error || !isMap(root)) return false;
  // An alias inside a collection has its anchor on another line.
  return !new NodeReader(root).looseAlias || (!isScalar(root.items[0]?.value) && /^[[{]/.test(value));
}

function spaces(indent: string): string {
  return indent.replaceAll('\t', '  ').replaceAll('\xa0', ' ');
}

function indentOf(line: string): number {
  return line.search(/[^ ]|$/);
}
