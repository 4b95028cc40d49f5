import { type Param, type Params, snakeCase, UnreadableValue } from '@yurtle-kanban/board/catalogue';
import { KanbanError } from '@yurtle-kanban/core';
import { Argument, type Command, InvalidArgumentError, Option } from 'commander';
import type { Cli } from '../cli.ts';
import { freeText } from '../free-text.ts';

/** The ways in which one input can be typed. */
interface Slot {
  key: string;
  param: Param;
  argument: Argument | undefined;
  options: Option[];
  fileOption: Option | undefined;
}

/** Gives a command an argument or a flag for each input. The function that comes back gathers what was typed. */
export function addInputs(command: Command, params: Params, isRead: boolean): (cli: Cli) => Promise<object> {
  const slots = Object.entries(params).map(([key, param]) => slotFor(key, param, isRead));
  const namesOf = (key: string): string[] =>
    slots.flatMap((slot) => (slot.key === key ? slot.options : [])).map((option) => option.attributeName());
  for (const { key, param, argument, options, fileOption } of slots) {
    if (argument) command.addArgument(argument);
    for (const option of options) {
      const spellings = namesOf(key).filter((name) => name !== option.attributeName());
      command.addOption(option.conflicts([...spellings, ...(param.conflicts ?? []).flatMap(namesOf)]));
    }
    if (fileOption) command.addOption(fileOption);
  }
  return async (cli) => {
    const input: Record<string, unknown> = {};
    for (const slot of slots) input[slot.key] = await typedValue(cli, command, slot);
    for (const slot of slots) refuseMisuse(slot, slots, input);
    return input;
  };
}

function slotFor(key: string, param: Param, isRead: boolean): Slot {
  const { type, description, flag, aliases = [], fileFlag } = param;
  const name = snakeCase(key).replaceAll('_', '-');
  const ownFlag = `--${name}${type.placeholder ? ` <${type.placeholder}>` : ''}`;
  const shown = flag ?? (param.argument ? undefined : ownFlag);
  const spellings = shown ? [shown, ...aliases] : [];
  // Every input that has a flag can be given by its own name, whatever help calls it.
  if (shown && !spellings.some((each) => each.split(/[ ,]+/).includes(`--${name}`))) spellings.push(ownFlag);
  const mayBeLeftOut = !param.required || spellings.length + Number(!!fileFlag) + Number(!!param.argument) > 1;
  const parser = (text: string, earlier: unknown): unknown => parse(param, text, earlier, isRead);

  const options = spellings.map((spelling, index) => {
    const help = param.argument ? 'The same as the argument' : description + (param.required ? ' (required)' : '');
    const option = new Option(spelling, help).hideHelp(index > 0).makeOptionMandatory(!mayBeLeftOut);
    if (type.schema.enum) return option.choices(type.schema.enum);
    return option.isBoolean() ? option : option.argParser(parser);
  });
  const word = param.argument === true ? name : param.argument;
  const argument = word ? new Argument(mayBeLeftOut ? `[${word}]` : `<${word}>`, description) : undefined;
  if (type.schema.enum) argument?.choices(type.schema.enum);
  else if (argument && !argument.variadic) argument.argParser(parser);
  const fileOption = fileFlag
    ? new Option(`${fileFlag} <path>`, `Read the ${key} from a file, or from stdin with -`)
    : undefined;
  return { key, param, argument, options, fileOption };
}

/** A word that is no number is a usage error, and so is a view's number out of range. The entry judges the rest. */
function parse({ type }: Param, text: string, earlier: unknown, isRead: boolean): unknown {
  try {
    const value = type.read(text, earlier);
    const isNumeric = type.schema.type === 'integer' || type.schema.type === 'number';
    const fault = isNumeric && (isRead || typeof value !== 'number') && type.fault(value);
    if (fault) throw new UnreadableValue(fault.complaint);
    return value;
  } catch (error) {
    throw error instanceof UnreadableValue ? new InvalidArgumentError(`It ${error.message}.`) : error;
  }
}

async function typedValue(cli: Cli, command: Command, { key, argument, options, fileOption }: Slot): Promise<unknown> {
  const option = options.find((each) => command.getOptionValueSource(each.attributeName()) === 'cli');
  const flagged = option && command.getOptionValue(option.attributeName());
  const typed = argument && command.processedArgs[command.registeredArguments.indexOf(argument)];
  const positional = argument?.variadic ? (typed.length > 0 ? typed.join(' ') : undefined) : typed;
  if (option && positional !== undefined && positional !== flagged)
    throw new KanbanError('usage', `Give the ${key} or ${option.long}, not both`);
  const value = positional ?? flagged;
  if (!fileOption) return value;
  return freeText(cli, fileOption.long ?? '', value, command.getOptionValue(fileOption.attributeName()));
}

/** What commander cannot see, because an argument or a file is involved. */
function refuseMisuse(slot: Slot, slots: readonly Slot[], input: Record<string, unknown>): void {
  const { key, param } = slot;
  if (param.required && input[key] === undefined)
    throw new KanbanError('usage', `The ${key} is missing`, {
      hint: `Give it with ${spellingsOf(slot).join(' or ')}.`,
    });
  const rival =
    input[key] !== undefined && slots.find((other) => param.conflicts?.includes(other.key) && input[other.key]);
  if (rival) throw new KanbanError('usage', `Give ${spellingsOf(rival)[0]} or ${spellingsOf(slot)[0]}, not both`);
}

function spellingsOf({ argument, options, fileOption }: Slot): string[] {
  return [argument && `<${argument.name()}>`, options[0]?.long, fileOption?.long].filter((each) => each !== undefined);
}
