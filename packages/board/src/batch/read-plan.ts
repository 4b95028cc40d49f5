import { parseYaml } from '@yurtle-kanban/yurtle';
import { isObject } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { refusingFaults } from '../operations/edit.ts';
import { refuseAll } from './refuse-all.ts';

const MOST_ENTRIES = 10_000;
const MOST_PLAN_BYTES = 8 * 2 ** 20;

export interface PlanEntry {
  /** From 1. */
  number: number;
  /** Only a plan that came as text has lines. */
  line(): number | undefined;
  do: string;
  as: string | undefined;
  key: string | undefined;
  input: Record<string, unknown>;
}

const EXAMPLE = 'Write one entry for each operation, such as: - { do: create, type: task, title: Send invoices }';

/** The entries of a plan, which is a list, or one in YAML or JSON. */
export function readPlan(plan: string | readonly unknown[]): PlanEntry[] {
  if (Buffer.byteLength(typeof plan === 'string' ? plan : JSON.stringify(plan)) > MOST_PLAN_BYTES)
    throw tooLarge(`${MOST_PLAN_BYTES / 2 ** 20} MiB`);
  const { value, lineOf } = typeof plan === 'string' ? parseText(plan) : { value: plan, lineOf: () => undefined };
  if (!Array.isArray(value)) throw new KanbanError('invalid_input', 'The plan should be a list', { hint: EXAMPLE });
  if (value.length > MOST_ENTRIES) throw tooLarge(`${MOST_ENTRIES.toLocaleString('en')} entries`);
  return value.map((given, index) => {
    const place = { number: index + 1, line: () => lineOf([index]) };
    try {
      return { ...place, ...readEntry(given) };
    } catch (cause) {
      return refuseEntry(place, cause);
    }
  });
}

/** Throws a refusal again, with the entry that it is about. */
export function refuseEntry(entry: Pick<PlanEntry, 'number' | 'line'> & { do?: string }, cause: unknown): never {
  const line = entry.line();
  const about = [entry.do, line && `line ${line}`].filter(Boolean).join(', ');
  return refuseAll(`Entry ${entry.number}${about && ` (${about})`}`, { entry: entry.number, line })(cause);
}

function parseText(text: string): { value: unknown; lineOf(path: number[]): number | undefined } {
  const asYaml = () =>
    refusingFaults('The plan', () => parseYaml(text, 'The plan', { asText: true, mostValues: MOST_ENTRIES * 20 }));
  try {
    // JSON is read many times faster, and its lines are needed only for a refusal.
    return { value: JSON.parse(text), lineOf: (path) => asYaml().lineOf(path) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  const yaml = asYaml();
  const [repeat] = yaml.repeatedKeys;
  if (!repeat) return yaml;
  throw new KanbanError('invalid_input', `Line ${repeat.line} of the plan gives \`${repeat.key}\` a second time`, {
    hint: 'Start each entry with a dash, and give each of its keys once.',
  });
}

function readEntry(given: unknown): Omit<PlanEntry, 'number' | 'line'> {
  if (!isObject(given) || typeof given.do !== 'string')
    throw new KanbanError('invalid_input', 'It needs `do`, which names the operation', { hint: `${EXAMPLE}.` });
  const { do: name, as, key, ...input } = given;
  return {
    do: name.trim().replaceAll(' ', '.'),
    as: label('as', as, /^[\p{L}\p{N}_.-]+$/u, 'letters, digits, dots and dashes'),
    key: label('key', key, /^[^\p{Cc}\p{Cs}]{1,200}$/u, 'one line of at most 200 characters'),
    input,
  };
}

function label(name: string, value: unknown, shape: RegExp, expected: string): string | undefined {
  if (value === undefined) return undefined;
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (shape.test(text)) return text;
  throw new KanbanError('invalid_input', `\`${name}\` should be ${expected}`);
}

function tooLarge(limit: string): KanbanError {
  return new KanbanError('limit_exceeded', `The plan is larger than the limit of ${limit}`, {
    hint: 'Split it into several plans.',
  });
}
