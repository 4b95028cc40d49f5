import * as z from 'zod/mini';
import { KanbanError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';

/** Any text that can be stored. */
export const anyText = z
  .string()
  .check(z.refine((text) => text.isWellFormed() && !text.includes('\0'), 'is not valid Unicode text'));

export const filledText = anyText.check(z.refine((text) => text.trim() !== '', 'must not be blank'));

export const oneLine = filledText.check(z.refine((text) => !/[\r\n]/.test(text.trim()), 'must be one line'));

/** An ID that is written into a file. */
export const idText = filledText.check(z.refine((text) => !/[\r\n]/.test(text), 'must not hold a line break'));

export const textList = z.readonly(z.array(anyText));

export const flag = z.optional(z.boolean());

/** Checks an operation's input, and names the first key that is wrong. */
export function parseInput<Input>(schema: z.ZodMiniType<Input>, input: unknown): Input {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [issue] = result.error.issues as [z.core.$ZodIssue];
  if (issue.code === 'unrecognized_keys') {
    const known = schema instanceof z.ZodMiniObject ? Object.keys(schema.shape) : [];
    throw new KanbanError('invalid_input', `Unknown input: ${issue.keys.join(', ')}`, {
      hint: didYouMean(issue.keys[0] ?? '', known),
    });
  }
  throw new KanbanError('invalid_input', `The ${issue.path.join('.') || 'input'} ${complaintOf(issue)}`);
}

/** Trimmed, without blanks or repeats. */
export function cleanList(entries: readonly string[] = []): string[] {
  return [...new Set(entries.map((entry) => entry.trim()).filter(Boolean))];
}

/** With LF line ends, and without blank lines at the end. */
export function cleanText(text: string): string {
  return text.replace(/\r\n?/g, '\n').trimEnd();
}

function complaintOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type')
    return `should be ${/^[aeiou]/.test(issue.expected) ? 'an' : 'a'} ${issue.expected.replace(/^int$/, 'integer')}`;
  if (issue.code === 'invalid_value') return `should be one of: ${issue.values.join(', ')}`;
  if (issue.code === 'too_small') return `should be at least ${issue.minimum}`;
  if (issue.code === 'too_big') return `should be at most ${issue.maximum}`;
  return issue.code === 'custom' ? issue.message : 'is not valid';
}
