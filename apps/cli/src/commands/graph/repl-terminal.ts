import { createInterface } from 'node:readline/promises';
import { QUERY_PREFIXES } from '@yurtle-kanban/graph/rdf';
import type { Cli } from '../../cli.ts';
import { ReplHistory } from './repl-history.ts';
import { REPL_COMMANDS, type ReplReader } from './repl-reader.ts';

interface Streams {
  input: NodeJS.ReadableStream;
  output: NodeJS.WritableStream;
}

const KEYWORDS =
  `SELECT ASK CONSTRUCT DESCRIBE PREFIX DISTINCT WHERE OPTIONAL UNION MINUS FILTER EXISTS BIND VALUES GROUP
  HAVING ORDER DESC LIMIT OFFSET COUNT CONTAINS REGEX`.split(/\s+/);

/** Feeds a reader from a terminal, with line editing, completion and history, until the user leaves. */
export async function runTerminal(cli: Cli, reader: ReplReader, { input, output }: Streams): Promise<void> {
  // A board that cannot be opened should say so before the first prompt.
  await cli.service();
  const history = new ReplHistory(cli);
  const recalled = history.newestFirst();
  let names: Promise<string[]> | undefined;
  const loadNames = (): Promise<string[]> => {
    names ??= cli.run('graph.names', {}).then(({ answer }) => answer);
    return names;
  };
  const terminal = createInterface({
    input,
    output,
    terminal: true,
    history: recalled,
    historySize: Number.MAX_SAFE_INTEGER,
    completer: (line) => complete(line, loadNames),
  });
  let isOpen = true;
  const prompt = (): void => {
    terminal.setPrompt(reader.isMidQuery ? '   ...> ' : 'sparql> ');
    if (isOpen) terminal.prompt();
  };
  reader.onQuery = (query) => {
    history.add(query);
    // The line editor records each line by itself, where the whole query should come back.
    recalled.splice(0, recalled.length, ...history.newestFirst());
  };
  terminal.on('close', () => {
    isOpen = false;
  });
  terminal.on('SIGINT', () => {
    const { isRunning } = reader;
    reader.interrupt();
    if (isRunning) return;
    terminal.write(null, { ctrl: true, name: 'e' });
    terminal.write(null, { ctrl: true, name: 'u' });
    output.write('^C\n');
    prompt();
  });

  cli.print('SPARQL over the board. Type help for help, and exit to leave.');
  prompt();
  try {
    for await (const line of terminal) {
      await reader.read(line);
      if (reader.ended) return;
      prompt();
    }
    output.write('\n');
  } finally {
    terminal.close();
  }
}

async function complete(line: string, loadNames: () => Promise<string[]>): Promise<[string[], string]> {
  const word = line.split(/[^\w:.?$-]/).at(-1) ?? '';
  if (word === '') return [[], word];
  const prefixes = Object.keys(QUERY_PREFIXES).map((prefix) => `${prefix}:`);
  const choices = word.includes(':')
    ? await loadNames()
    : [...prefixes, ...KEYWORDS, ...(word === line ? REPL_COMMANDS : [])];
  return [choices.filter((choice) => choice.startsWith(word)), word];
}
