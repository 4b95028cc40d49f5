import { isObject } from '@yurtle-kanban/board';
import { YurtleError } from '@yurtle-kanban/yurtle/text';
import type { Metric, RunResult } from '../study/run.ts';
import { readQuantity } from '../verdict/quantity.ts';

/** Strings, and outside them JSON's punctuation and the numbers that only Python writes. */
const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]|NaN|-?Infinity/g;

const MAX_DEPTH = 8;

/** Reads a `metrics.json`. Each number in it is a metric, and so is a text such as `87%`. */
export function readRunResult(text: string): RunResult {
  const { outcome, summary, ...values } = parseObject(text);
  return { outcome: asText(outcome), summary: asText(summary), metrics: metricsIn(values, '', 0) };
}

/** Sets top-level keys. The others keep their text, since JavaScript would round a 64-bit seed. */
export function editRunResult(text: string, values: ReadonlyMap<string, string | number>): string {
  const before = parseObject(text);
  if ([...values].every(([key, value]) => before[key] === value)) return text;
  const entries = new Map(entryTexts(text).map((entry) => [JSON.parse(entry.match(TOKENS)?.[0] ?? ''), entry]));
  for (const [key, value] of values) entries.set(key, `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  return `{\n  ${[...entries.values()].join(',\n  ')}\n}\n`;
}

function parseObject(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = parseWithPythonNumbers(text);
  }
  if (isObject(value)) return value;
  throw new YurtleError('It should be a JSON object.');
}

function parseWithPythonNumbers(text: string): unknown {
  try {
    return JSON.parse(text.replace(TOKENS, (token) => (/^[NI-]/.test(token) ? 'null' : token)));
  } catch (error) {
    throw new YurtleError(`It is not valid JSON: ${(error as SyntaxError).message}`);
  }
}

/** Nested keys are joined with dots, except under a top-level `metrics`. */
function metricsIn(values: Record<string, unknown>, lead: string, depth: number): Metric[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const name = lead + key;
    if (isObject(value))
      return depth < MAX_DEPTH ? metricsIn(value, name === 'metrics' ? '' : `${name}.`, depth + 1) : [];
    const quantity = typeof value === 'string' || typeof value === 'number' ? readQuantity(String(value)) : undefined;
    return quantity ? { name, ...quantity } : [];
  });
}

function entryTexts(text: string): string[] {
  const entries: string[] = [];
  let depth = 0;
  let start = text.indexOf('{') + 1;
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === '{' || token === '[') depth++;
    if (depth === 1 && (token === ',' || token === '}')) {
      entries.push(text.slice(start, index).trim());
      start = index + 1;
    }
    if (token === '}' || token === ']') depth--;
  }
  return entries.filter(Boolean);
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value);
}
