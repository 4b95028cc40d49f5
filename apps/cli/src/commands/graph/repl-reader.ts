import { counted } from '@yurtle-kanban/board';
import { asKanbanError, type RowsAnswer } from '@yurtle-kanban/core';
import type { Input } from '@yurtle-kanban/core/catalogue';
import { looksWhole, onOneLine } from '@yurtle-kanban/graph';
import { QUERY_PREFIXES } from '@yurtle-kanban/graph/rdf';
import type { Cli } from '../../cli.ts';
import { escapeLine, escapeLines } from '../../terminal/escape.ts';
import { fields } from '../../terminal/table.ts';
import { answerResult } from './results.ts';

export const REPL_COMMANDS = ['help', 'prefixes', 'clear', 'exit'];

const HELP = `A query on one line runs when you press Enter. A longer one runs after an empty line or a final ;

  SELECT ?id ?title WHERE { ?i kb:status kb:ready ; kb:id ?id ; kb:title ?title }

Tab       Complete a keyword, prefix, predicate, class or item
Up, Down  Earlier queries, also from earlier runs
Ctrl-C    Drop the query that is being typed, or stop the one that is running
prefixes  List the prefixes that need no declaration
clear     Clear the screen and the query that is being typed
exit      Leave (also Ctrl-D)`;

const CLEAR_SCREEN = '\x1b[2J\x1b[H';
const TERMINAL_ROWS = 200;

/** Gathers lines into queries and answers them. */
export class ReplReader {
  ended = false;
  failures = 0;
  /** Hears of each query, on one line, before it runs. */
  onQuery: ((query: string) => void) | undefined;
  readonly #cli: Cli;
  readonly #options: Input<'query'>;
  #lines: string[] = [];
  #running: AbortController | undefined;

  constructor(cli: Cli, options: Input<'query'>) {
    this.#cli = cli;
    this.#options = options;
  }

  get isMidQuery(): boolean {
    return this.#lines.length > 0;
  }

  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  async read(line: string): Promise<void> {
    const typed = line.trim();
    if (this.#obey(typed.toLowerCase()) || (typed === '' && !this.isMidQuery)) return;
    // Two empty lines give up on a query that never became whole, and show what is wrong with it.
    const givesUp = typed === '' && this.#lines.at(-1)?.trim() === '';
    // Only a person sends one line at a time. In a script, LIMIT may follow on the next line.
    const standsAlone = !this.isMidQuery && this.#cli.host.stdin.isTerminal;
    this.#lines.push(line);
    const isEnd = typed === '' || typed.endsWith(';') || standsAlone;
    if (givesUp || (isEnd && looksWhole(this.#lines.join('\n')))) await this.submit();
  }

  /** Runs the lines gathered so far. */
  async submit(): Promise<void> {
    const sparql = this.#lines.splice(0).join('\n').trimEnd().replace(/;$/, '');
    if (onOneLine(sparql) === '') return;
    this.onQuery?.(onOneLine(sparql));
    const cli = this.#cli;
    this.#running = new AbortController();
    try {
      const { answer, board } = await cli.run('query', { ...this.#options, sparql }, { signal: this.#running.signal });
      const { result } = answer as RowsAnswer;
      const rows = result.form === 'ask' ? [] : result.rows;
      const shown = cli.host.stdout.isTerminal ? rows.slice(0, TERMINAL_ROWS) : rows;
      await answerResult({ cli, board }, result.form === 'ask' ? result : { ...result, rows: shown }, {
        format: 'table',
        top: Number.POSITIVE_INFINITY,
      });
      if (shown.length < rows.length)
        cli.note(`Showing ${shown.length} of ${rows.length} rows. Add LIMIT and OFFSET for others.`);
      else if (rows.length > 0) cli.note(counted(rows.length, 'row'));
    } catch (cause) {
      const error = asKanbanError(cause);
      if (!error) throw cause;
      this.failures++;
      const hint = error.hint ? `${escapeLines(error.hint)}\n` : '';
      if (cli.wantsJson) cli.printJson(error.toJSON());
      else cli.host.stderr.write(`${cli.errorColors.red('Error:')} ${escapeLine(error.message)}\n${hint}`);
    } finally {
      this.#running = undefined;
    }
  }

  interrupt(): void {
    this.#lines = [];
    this.#running?.abort();
  }

  /** Whether the line was a command. */
  #obey(word: string): boolean {
    const cli = this.#cli;
    if (word === 'help') cli.print(HELP);
    else if (word === 'prefixes') cli.print(fields(cli, Object.entries(QUERY_PREFIXES)));
    else if (word === 'exit' || word === 'quit') this.ended = true;
    else if (word === 'clear') {
      this.interrupt();
      if (cli.host.stdout.isTerminal) cli.host.stdout.write(CLEAR_SCREEN);
    } else return false;
    return true;
  }
}
