import { KanbanError } from '@yurtle-kanban/core';
import { Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { present } from '../../entries/present.ts';
import { presenter, type Request } from '../../entries/presenter.ts';
import { readUserFile } from '../../free-text.ts';
import { progressLine } from '../../terminal/progress.ts';
import { table } from '../../terminal/table.ts';
import { answerResult, type ResultFlags, refuseSecondFormat } from './results.ts';

interface Flags extends Pick<ResultFlags, 'format'> {
  /** False with `--no-semantic`. */
  semantic?: string | false;
  verbose?: boolean;
  sparql?: string | true;
  file?: string;
  saved?: string | true;
}

const FORMATS = ['table', 'json', 'csv', 'tsv', 'turtle', 'ntriples'];

/** Prose may also begin with "select", "ask" or "delete", so a query must show some of SPARQL's punctuation too. */
const SPARQL_START =
  /^(?:\s*#.*[\r\n])*\s*(?:(?:select|ask|construct)\b[^{]*\{|(?:insert|delete)\s*(?:data|where)?\s*\{|describe\s+(?:[?$<]|\w+:\w)|prefix\s+[\w-]*:\s*<|base\s*<)/i;

export default presenter<'query', Flags>({
  replaces: ['sparql', 'saved', 'rank'],
  flags: (command) =>
    command
      .option('--semantic <text>', 'Rank all items by this text, as search does')
      .option('--no-semantic', 'Apply only the filters of the question, without ranking')
      .option('-v, --verbose', 'Show the filters and the SPARQL that the question became')
      .optionsGroup('SPARQL:')
      .addOption(
        new Option('--sparql [query]', 'A SELECT, ASK, CONSTRUCT or DESCRIBE; - reads stdin').conflicts('saved'),
      )
      .addOption(new Option('-f, --file <path>', 'Read the query from a file').conflicts('saved'))
      .option('--saved [name]', 'Run a saved query, or list them')
      .addOption(new Option('--format <format>', 'A W3C format, where --json gives plain rows').choices(FORMATS)),
  async act(request) {
    const { cli, flags } = request;
    const { question = '', ...input } = request.input;
    const { saved, format } = flags;
    refuseSecondFormat(cli, format);
    const preferred = (['saved', 'file', 'sparql', 'semantic'] as const).find(
      (name) => typeof flags[name] === 'string',
    );
    if (preferred && question) cli.warn(`Ignored beside --${preferred}: ${question}`);
    if (saved === true) return listSaved(cli);
    const sparql = saved === undefined ? await findSparql(cli, question, flags) : undefined;
    if (saved === undefined && sparql === undefined) return answerPlainly(request);
    const { answer, board } = await cli.run('query', { ...input, saved, sparql });
    if (answer.kind === 'rows') await answerResult({ cli, board }, answer.result, { format, top: input.top });
  },
});

async function answerPlainly({ cli, input, flags, words }: Request<'query', Flags>): Promise<void> {
  const { question = '', top, timeout } = input;
  const { semantic, verbose } = flags;
  if (typeof semantic !== 'string' && question.trim() === '') {
    throw new KanbanError('invalid_input', 'There is nothing to ask', {
      hint: 'Give a question, --sparql, --file or --saved. See: yurtle-kanban query --help',
    });
  }
  const forSparql = { bind: input.bindings, format: flags.format, source: input.sources };
  const [misplaced] = Object.entries(forSparql).find(([, value]) => value !== undefined) ?? [];
  if (misplaced) throw new KanbanError('usage', `--${misplaced} goes with --sparql, --file or --saved`);
  const { answerQuestion, hits } = await import('../search/answers.ts');
  if (typeof semantic === 'string')
    return present('search', hits, { cli, input: { query: semantic, top }, flags, words });
  const onProgress = progressLine(cli, 'Embedding items').show;
  const outcome = await cli.run('query', { question, top, timeout, rank: semantic !== false }, { onProgress });
  await answerQuestion({ cli, ...outcome }, { top, verbose });
}

async function findSparql(cli: Cli, text: string, { sparql, file }: Flags): Promise<string | undefined> {
  if (file !== undefined && typeof sparql === 'string')
    throw new KanbanError('usage', 'Give --sparql or --file, not both');
  if (file !== undefined) return readUserFile(cli, file);
  const given =
    sparql === true ? text || '-' : (sparql ?? (text === '-' || SPARQL_START.test(text) ? text : undefined));
  return given === '-' ? readUserFile(cli, '-') : given;
}

async function listSaved(cli: Cli): Promise<void> {
  const { answer: queries } = await cli.run('query.saved', {});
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
