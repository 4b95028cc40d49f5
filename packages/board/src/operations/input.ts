import * as z from 'zod/mini';
import {
  ANY_TEXT,
  type Fault,
  faultOf,
  type InputOf,
  LINE,
  NEW_ID,
  type Params,
  TEXT,
  type ValueType,
} from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';

export const anyText = textSchema(ANY_TEXT);
export const filledText = textSchema(TEXT);
export const oneLine = textSchema(LINE);
export const idText = textSchema(NEW_ID);

export const textList = z.readonly(z.array(anyText));

export const flag = z.optional(z.boolean());

/** The same rules as a zod schema, which is what an `Operation` has as its `input`. */
export function schemaOfParams<All extends Params>(params: All): z.ZodMiniType<InputOf<All>> {
  const shape = Object.entries(params).map(([key, param]) => {
    const schema = z.unknown().check(reporting((value) => faultOf(param, value)));
    return [key, param.required ? schema : z.optional(schema)];
  });
  return z.strictObject(Object.fromEntries(shape)) as z.ZodMiniType as z.ZodMiniType<InputOf<All>>;
}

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

function textSchema(type: ValueType<string>): z.ZodMiniString<string> {
  return z.string().check(reporting(type.fault));
}

function reporting(faultIn: (value: unknown) => Fault | undefined): z.core.$ZodCheck<unknown> {
  return z.check(({ value, issues }) => {
    const fault = faultIn(value);
    if (fault) issues.push({ code: 'custom', input: value, message: fault.complaint, path: fault.path ?? [] });
  });
}

function complaintOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type')
    return `should be ${/^[aeiou]/.test(issue.expected) ? 'an' : 'a'} ${issue.expected.replace(/^int$/, 'integer')}`;
  if (issue.code === 'invalid_value') return `should be one of: ${issue.values.join(', ')}`;
  if (issue.code === 'too_small') return `should be at least ${issue.minimum}`;
  if (issue.code === 'too_big') return `should be at most ${issue.maximum}`;
  return issue.code === 'custom' ? issue.message : 'is not valid';
}
