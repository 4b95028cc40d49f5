import { KanbanError, type QueryOptions } from '@yurtle-kanban/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { positiveInteger, readCommand } from '../../command.ts';
import { readUserFile } from '../../free-text.ts';
import { table } from '../../terminal/table.ts';
import { type EngineFlags, engineOptions, withEngineOptions } from './query-options.ts';
import { answerResult, type ResultFlags } from './results.ts';

interface QueryFlags extends EngineFlags, ResultFlags {
  /** False with `--no-semantic`. */
  semantic?: string | false;
  verbose?: boolean;
  sparql?: string | true;
  file?: string;
  saved?: string | true;
  bind?: Record<string, string>;
}

const FORMATS = ['table', 'json', 'csv', 'tsv', 'turtle', 'ntriples'];

/** Prose may also begin with "select", "ask" or "delete", so a query must show some of SPARQL's punctuation too. */
const SPARQL_START =
  /^(?:\s*#.*[\r\n])*\s*(?:(?:select|ask|construct)\b[^{]*\{|(?:insert|delete)\s*(?:data|where)?\s*\{|describe\s+(?:[?$<]|\w+:\w)|prefix\s+[\w-]*:\s*<|base\s*<)/i;

export default (cli: Cli): Command =>
  withEngineOptions(
    readCommand(
      'query',
      'Ask the board a question, in plain language or in SPARQL',
      'query "unassigned bugs about login"',
      "query --sparql 'SELECT ?id ?title WHERE { ?i kb:status kb:ready ; kb:id ?id ; kb:title ?title }'",
      'query --saved blocks --bind item=FEAT-001',
    )
      .argument('[text...]', 'A question in plain language')
      .option(
        '-n, --top <n>',
        'Show at most this many (default: 20, but all SPARQL rows in JSON and other formats)',
        positiveInteger,
      )
      .option('--semantic <text>', 'Rank all items by this text, as search does')
      .option('--no-semantic', 'Apply only the filters of the question, without ranking')
      .option('-v, --verbose', 'Show the filters and the SPARQL that the question became')
      .optionsGroup('SPARQL:')
      .addOption(
        new Option('--sparql [query]', 'A SELECT, ASK, CONSTRUCT or DESCRIBE; - reads stdin').conflicts('saved'),
      )
      .addOption(new Option('-f, --file <path>', 'Read the query from a file').conflicts('saved'))
      .option('--saved [name]', 'Run a saved query, or list them')
      .option('--bind <name=value>', 'Give a variable a value', binding)
      .addOption(new Option('--format <format>', 'A W3C format, where --json gives plain rows').choices(FORMATS)),
  ).action(async (words: string[], flags: QueryFlags) => {
    const text = words.join(' ');
    const { graph } = await cli.service();
    const options: QueryOptions = { ...engineOptions(flags), bindings: flags.bind };
    if (cli.wantsJson && flags.format !== undefined && flags.format !== 'json') {
      throw new KanbanError('usage', `Give --json or --format ${flags.format}, not both`);
    }
    const preferred = preferredFlag(flags);
    if (preferred && text) cli.warn(`Ignored beside --${preferred}: ${text}`);
    if (flags.saved === true) return listSaved(cli);
    if (flags.saved !== undefined) return answerResult(cli, await graph.runSaved(flags.saved, options), flags);
    const sparql = await findSparql(cli, text, flags);
    if (sparql !== undefined) return answerResult(cli, await graph.query(sparql, options), flags);
    return answerPlainly(cli, text, flags);
  });

/** The flag that says what to ask, in place of the words. */
function preferredFlag(flags: QueryFlags): string | undefined {
  return (['saved', 'file', 'sparql', 'semantic'] as const).find((name) => typeof flags[name] === 'string');
}

async function answerPlainly(cli: Cli, text: string, flags: QueryFlags): Promise<void> {
  const { semantic, top, verbose } = flags;
  if (typeof semantic !== 'string' && text.trim() === '') {
    throw new KanbanError('invalid_input', 'There is nothing to ask', {
      hint: 'Give a question, --sparql, --file or --saved. See: yurtle-kanban query --help',
    });
  }
  const misplaced = (['bind', 'format', 'source'] as const).find((name) => flags[name] !== undefined);
  if (misplaced) throw new KanbanError('usage', `--${misplaced} goes with --sparql, --file or --saved`);
  const { runQuestion, runSearch } = await import('../search/answers.ts');
  if (typeof semantic === 'string') return runSearch(cli, semantic, { top });
  const saved = await runQuestion(cli, text, { top, verbose, rank: semantic !== false });
  if (!saved) return;
  const { graph } = await cli.service();
  await answerResult(cli, await graph.runSaved(saved.name, { bindings: saved.bindings, timeout: flags.timeout }), {
    top,
  });
}

async function findSparql(cli: Cli, text: string, { sparql, file }: QueryFlags): Promise<string | undefined> {
  if (file !== undefined && typeof sparql === 'string')
    throw new KanbanError('usage', 'Give --sparql or --file, not both');
  if (file !== undefined) return readUserFile(cli, file);
  const given =
    sparql === true ? text || '-' : (sparql ?? (text === '-' || SPARQL_START.test(text) ? text : undefined));
  return given === '-' ? readUserFile(cli, '-') : given;
}

async function listSaved(cli: Cli): Promise<void> {
  const queries = await (await cli.service()).graph.savedQueries();
  await cli.answer({
    json: () => queries,
    text: () =>
      table(
        cli,
        [
          { title: 'Name', text: ({ name }) => name },
          { title: 'Description', text: ({ description }) => description },
          { title: 'Or ask', text: ({ samples }) => samples[0] ?? '' },
        ],
        queries,
      ),
  });
}

function binding(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('It should look like item=FEAT-001.');
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is already bound.`);
  return { ...earlier, [name]: value };
}
