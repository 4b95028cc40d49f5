// The board words its advice for the command line. An agent has tools and arguments instead.
import { type Param, type Params, snakeCase } from '@yurtle-kanban/board/catalogue';
import { type Entry, type EntryName, loadEntries } from '@yurtle-kanban/core/catalogue';
import { argumentName } from './arguments.ts';
import type { Tool } from './tool.ts';

/** The call that the advice is about. */
export interface Occasion {
  offered: readonly Tool[];
  tool: Tool | undefined;
  /** The entries that it ran. */
  ran: readonly string[];
}

type Entries = ReadonlyMap<string, Entry>;

const VALUE = String.raw`(?:"[^"]*"|'[^']*'|[^\s\x60,]*[^\s\x60,.)])`;
const FLAG = '--[a-z][a-z-]*[a-z]';
const ADVICE = new RegExp(
  [
    String.raw`\bgit [a-z-]+(?: ${VALUE})*`,
    String.raw`\byurtle-kanban (?<command>[a-z][a-z-]+(?: ${VALUE})*)`,
    String.raw`\x60(?<quoted>[a-z][a-z-]+(?: [^\x60]+)?)\x60`,
    String.raw`(?<![\w-])(?<flag>${FLAG})(?: (?<placeholder>[A-Z]+(?![\w-])(?:=\S*\w)?|\w+=VALUE))?`,
  ].join('|'),
  'g',
);
/** These go with every write, and are no entry's input. */
const RECORDING: Record<string, string> = {
  '--push': '`push: true`',
  '--no-push': '`push: false`',
  '--agent': '`agent`',
  '--dry-run': '`dry_run: true`',
};
const FOR_A_PERSON = 'Only a person can override this.';

/**
 * `isAdvice` is for a text that is all ours. Any other may quote an item, so only what surely is a command or a flag
 * of this call is touched.
 */
export async function inToolWords(text: string, occasion: Occasion, isAdvice = false): Promise<string> {
  if (!/--[a-z]|yurtle-kanban [a-z]|`[a-z]/.test(text)) return text;
  const words = new ToolWords(new Map(await loadEntries()), occasion, isAdvice);
  return text.replace(/(?:[^.\n]|\.(?! ))+\.?/g, (sentence) => words.sentence(sentence));
}

class ToolWords {
  readonly #entries: Entries;
  readonly #occasion: Occasion;
  readonly #isAdvice: boolean;
  #isWithheld = false;

  constructor(entries: Entries, occasion: Occasion, isAdvice: boolean) {
    this.#entries = entries;
    this.#occasion = occasion;
    this.#isAdvice = isAdvice;
  }

  /** A sentence that recommends what agents may not do gives way to one that says so. */
  sentence(text: string): string {
    this.#isWithheld = false;
    const offerable = text.replace(/, or --no-commit to [^.]*| or --no-commit/, '');
    const reworded = offerable.replace(ADVICE, (whole, ...rest) => {
      const { command, quoted, flag, placeholder } = rest.at(-1) as Record<string, string | undefined>;
      if (command && /(?:: |run |^)$/.test(offerable.slice(0, rest.at(-3)))) return this.#command(command) ?? whole;
      if (quoted && (this.#isAdvice || quoted.includes(' --'))) return this.#command(quoted) ?? whole;
      return (flag && this.#flag(flag, placeholder)) || whole;
    });
    return this.#isWithheld && this.#isAdvice ? text.replace(/\S.*/s, FOR_A_PERSON) : reworded;
  }

  #command(line: string): string | undefined {
    const words = line.match(new RegExp(VALUE, 'g')) ?? [];
    const name = [words.slice(0, 2).join('.'), words[0] ?? ''].find((each) => this.#entries.has(each));
    const entry = this.#entries.get(name ?? '');
    if (!name || !entry) return undefined;
    if (entry.withheld?.mcp) return `yurtle-kanban ${line.replace(/ --(\S+)/g, ' with its option "$1"')}`;
    const input = this.#inputOf(entry.params, words.slice(name.split('.').length));
    const { push, ...own } = input;
    const tool = this.#toolFor(name, Object.keys(own));
    const spelt = (spell: (key: string) => string, values: object): object =>
      Object.fromEntries(Object.entries(values).map(([key, value]) => [spell(key), value]));
    if (tool)
      return withArguments(
        tool.name,
        spelt((key) => argumentName(tool, key), input),
      );
    const [inner, outer] = 'push' in entry.params ? [input, {}] : [own, { push }];
    const hasInput = Object.keys(inner).length > 0;
    return withArguments('kanban_run', { name, ...(hasInput && { input: spelt(snakeCase, inner) }), ...outer });
  }

  #inputOf(params: Params, words: string[]): Record<string, unknown> {
    const places = Object.keys(params).filter((key) => params[key]?.argument);
    const input: Record<string, unknown> = {};
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      const [key, param] = word.startsWith('--') ? (paramOf(params, word) ?? []) : [places.shift()];
      this.#isWithheld ||= param?.withheld?.mcp !== undefined;
      if (word.endsWith('-push')) input.push = word === '--push';
      else if (key && !param) input[key] = unquoted(word);
      else if (key) input[key] = param?.type.placeholder ? unquoted(words.shift() ?? '…') : true;
    }
    return input;
  }

  #flag(flag: string, placeholder: string | undefined): string | undefined {
    const { tool, ran } = this.#occasion;
    const owners = this.#isAdvice ? [...ran, ...this.#entries.keys()] : ran;
    const name = owners.find((each) => paramOf(this.#entries.get(each)?.params ?? {}, flag));
    const [key, param] = paramOf(this.#entries.get(name ?? '')?.params ?? {}, flag) ?? [];
    const rest = placeholder && !/^[A-Z]+$/.test(placeholder) ? ` for ${placeholder}` : '';
    if (RECORDING[flag] && tool && !ran.includes(name ?? '')) return `${RECORDING[flag]} in ${tool.name}`;
    if (!name || !key || !param) {
      this.#isWithheld ||= flag === '--allow-remote';
      return undefined;
    }
    this.#isWithheld ||= (param.withheld?.mcp ?? this.#entries.get(name)?.withheld?.mcp) !== undefined;
    const value = param.type.placeholder ? '' : ': true';
    const own = tool?.entry === undefined && ran.includes(name) ? undefined : this.#toolFor(name, [key]);
    if (own) return `\`${argumentName(own, key)}${value}\` in ${own.name}${rest}`;
    const holder = tool && !tool.entry && ran.includes(name) ? tool.name : `kanban_run's ${name}`;
    const within = holder.startsWith('kanban_run') ? 'input.' : holder === 'kanban_record_research' ? 'fields.' : '';
    return `\`${within}${snakeCase(key)}${value}\` in ${holder}${rest}`;
  }

  /** The offered tool that runs an entry with these inputs. */
  #toolFor(name: string, keys: readonly string[]): Tool | undefined {
    return this.#occasion.offered.find(
      ({ entry, alsoRuns = [], own }) =>
        entry === name ||
        (entry && alsoRuns.includes(name as EntryName) && keys.length > 0 && keys.every((key) => key in own)),
    );
  }
}

function paramOf(params: Params, flag: string): [string, Param] | undefined {
  return Object.entries(params).find(([key, { flag: shown, aliases = [] }]) =>
    [shown ?? `--${snakeCase(key).replaceAll('_', '-')}`, ...aliases].some((each) =>
      // A repeatable flag is the singular of its input.
      each.split(' ').some((word) => word === flag || word === `${flag}s`),
    ),
  );
}

function withArguments(tool: string, args: object): string {
  const json = JSON.stringify(args);
  return json === '{}' ? tool : `${tool} ${json}`;
}

function unquoted(word: string): string {
  return word.replace(/^(["'])(.*)\1$/, '$2');
}
