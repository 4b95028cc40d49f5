import type { Board } from '../board.ts';
import { type ConditionParts, conditionParts, quotedEntries } from '../condition-text/index.ts';
import { KanbanError } from '../errors.ts';
import { splitList } from '../items/fields.ts';
import { comparisonTest, type Operator, type RowTest } from './compare.ts';
import type { Field } from './field.ts';
import { requireField } from './table.ts';
import { requireScalar } from './typed.ts';

/** A comparison as it was typed. */
export interface TypedComparison {
  field: Field;
  operator: Operator;
  words: readonly string[];
  negated?: boolean;
}

/** The test of a condition such as `due<today`, `severity=major,minor`, `assignee=` or `tags!=ui`. */
export function whereTest(board: Board, condition: string, now: Date): RowTest {
  const { name, operator, negated, text } = splitCondition(condition);
  const field = requireField(board, name);
  const words = wordsOf(field, operator, text);
  const [values, orNone] = [words.filter(Boolean), words.includes('')];
  if (operator === '=' ? words.length === 0 && text !== '' : words.length === 0 || orNone)
    throw notACondition(condition);
  if (!orNone) return typedTest(board, { field, operator, words, negated }, now);
  const tests = [[], values].map((each) => typedTest(board, { field, operator, words: each }, now));
  return (row) => tests.some((test) => test(row)) !== negated;
}

function splitCondition(condition: string): ConditionParts {
  const parts = conditionParts(condition);
  if (!parts) throw notACondition(condition);
  return parts;
}

export function typedTest(board: Board, { words, ...comparison }: TypedComparison, now: Date): RowTest {
  const { field, operator, negated = false } = comparison;
  if (operator === '~' || words.length === 0) return comparisonTest(board, { ...comparison, values: words });
  if (operator === '=' && field.equals) {
    const test = field.equals(board.config, words);
    return negated ? (row) => !test(row) : test;
  }
  const unbounded = { ...field, least: Number.NEGATIVE_INFINITY };
  const values = words.map((word) => field.meaning?.(word, board.config) ?? requireScalar(unbounded, word, now));
  return comparisonTest(board, { ...comparison, values });
}

/** Commas part the values that may match, except within quotes. Free text may also hold a comma itself. */
function wordsOf(field: Field, operator: Operator, text: string): string[] {
  const quoted = /^(["'])((?:(?!\1).)+)\1$/s.exec(text)?.[2];
  if (quoted) return [quoted];
  if (operator !== '=' && operator !== '~') return text === '' ? [] : [text];
  const entries = quotedEntries(text);
  if (entries) return entries;
  if (field.values?.some((value) => value.toLowerCase() === text.toLowerCase())) return [text];
  const parts = splitList(text);
  const isFreeText = field.kind === 'text' || field.orName;
  return isFreeText && parts.length > 1 ? [text, ...parts] : parts;
}

function notACondition(condition: string): KanbanError {
  return new KanbanError('invalid_input', `Not a condition: ${condition}`, {
    hint: "Write a field, one of = != < <= > >= ~ !~, and a value, such as 'due<today'. In a shell, quote it.",
  });
}
