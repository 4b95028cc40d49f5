import type { Config } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';
import type { JsonSchema } from './json-schema.ts';
import { type Fault, isObject, UnreadableValue, type ValueType } from './value-types.ts';

export type Surface = 'cli' | 'mcp' | 'http';

/** Why something is not offered on a surface. What has no reason here is offered everywhere. */
export type Withheld = Readonly<Partial<Record<Surface, string>>>;

/** One key of an entry's input. It is `--kebab-case` as a flag, and `snake_case` over MCP and HTTP. */
export interface Param<Value = unknown, IsRequired extends boolean = boolean> extends ParamOptions {
  readonly type: ValueType<Value>;
  readonly description: string;
  readonly required: IsRequired;
}

export interface ParamOptions {
  /** Makes it an argument of the command, under its own name or this one. A name that ends in `...` takes all words. */
  readonly argument?: true | string;
  /** The flag that help shows, such as `-a, --assign <name>`, where its name and type do not give that. */
  readonly flag?: string;
  /** Further spellings, which help leaves out. */
  readonly aliases?: readonly string[];
  /** A second flag, such as `--body-file`, that reads the text from a file or from stdin. */
  readonly fileFlag?: string;
  /** The inputs that cannot go with it. */
  readonly conflicts?: readonly string[];
  /** What a project adds to its schema, such as the choices. That is advice: the board itself judges a value. */
  readonly schemaFor?: (config: Config | undefined) => JsonSchema;
  readonly withheld?: Withheld;
}

export type Params = Readonly<Record<string, Param>>;

type ValueOf<Each> = Each extends Param<infer Value> ? Value : never;
type RequiredKey<All> = { [Key in keyof All]: All[Key] extends { required: true } ? Key : never }[keyof All];

export type InputOf<All extends Params> = { -readonly [Key in RequiredKey<All>]: ValueOf<All[Key]> } & {
  -readonly [Key in Exclude<keyof All, RequiredKey<All>>]?: ValueOf<All[Key]> | undefined;
};

export function required<Value>(type: ValueType<Value>, description: string, more?: ParamOptions): Param<Value, true> {
  return { type, description, required: true, ...more };
}

export function optional<Value>(type: ValueType<Value>, description: string, more?: ParamOptions): Param<Value, false> {
  return { type, description, required: false, ...more };
}

/** Takes each key in `camelCase` or `snake_case`, and names the first that is wrong, spelt as `spell` has it. */
export function checkInput<All extends Params>(
  params: All,
  given: unknown,
  spell: (key: string) => string = String,
): InputOf<All> {
  if (!isObject(given)) throw new KanbanError('invalid_input', 'The input should be an object');
  const input = Object.fromEntries(Object.entries(given).map(([key, value]) => [camelCase(key), value]));
  for (const [key, param] of Object.entries(params)) {
    const fault = faultOf(param, input[key]);
    if (fault) throw inputError(spell(key), fault);
    const rival = isGiven(input[key]) && param.conflicts?.find((other) => isGiven(input[other]));
    if (rival) throw new KanbanError('invalid_input', `Give ${spell(key)} or ${spell(rival)}, not both`);
  }
  const unknown = Object.keys(input).filter((key) => !Object.hasOwn(params, key));
  if (unknown[0] === undefined) return input as InputOf<All>;
  throw new KanbanError('invalid_input', `Unknown input: ${unknown.map(spell).join(', ')}`, {
    hint: didYouMean(spell(unknown[0]), Object.keys(params).map(spell)),
  });
}

export function faultOf({ type, required }: Param, value: unknown): Fault | undefined {
  return value === undefined && !required ? undefined : type.fault(value);
}

/** The value of one input from the texts that a query string has for it. */
export function readTexts<Value>(name: string, { type }: Param<Value>, texts: readonly string[]): Value | undefined {
  try {
    return texts.reduce<Value | undefined>((earlier, text) => type.read(text, earlier), undefined);
  } catch (error) {
    throw error instanceof UnreadableValue ? inputError(name, { complaint: error.message }) : error;
  }
}

export function offeredOn(surface: Surface, params: Params): Params {
  return Object.fromEntries(Object.entries(params).filter(([, { withheld }]) => !withheld?.[surface]));
}

export function inputSchema(params: Params, config?: Config, spell = snakeCase): JsonSchema {
  const entries = Object.entries(params);
  const properties = entries.map(([key, { type, description, schemaFor }]) => [
    spell(key),
    { ...type.schema, description, ...schemaFor?.(config) },
  ]);
  const needed = entries.filter(([, param]) => param.required).map(([key]) => spell(key));
  return { type: 'object', properties: Object.fromEntries(properties), ...(needed.length > 0 && { required: needed }) };
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/(?<=[a-z])_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== false;
}

function inputError(name: string, { path = [], complaint }: Fault): KanbanError {
  return new KanbanError('invalid_input', `The ${[name, ...path].join('.')} ${complaint}`);
}
