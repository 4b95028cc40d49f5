import { type ExportFileOptions, type ExportFormat, KanbanError } from '@yurtle-kanban/core';
import { EXPORT_FORMATS } from '@yurtle-kanban/core/exchange';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { integer, readCommand } from '../../command.ts';
import { escapeLine, escapeLines } from '../../terminal/escape.ts';

interface Flags extends ExportFileOptions {
  format: ExportFormat;
  output?: string;
}

export default (cli: Cli): Command =>
  readCommand(
    'export',
    'Write the board as a web page, a table, a diagram or data',
    'export --format html --output board.html',
    'export -f markdown -o BOARD.md --check',
  )
    .addOption(new Option('-f, --format <format>', 'What to write').choices(EXPORT_FORMATS).makeOptionMandatory())
    .option('-o, --output <file>', 'Write this file, unless it already says the same')
    .option('--check', 'Write nothing, and exit 1 if the output file is stale')
    .option('-b, --board <name>', 'The board to export')
    .option('--min-id <number>', 'Where the work trail of expedition-index starts (default: 600)', integer)
    .action(async ({ format, output, check, board, minId }: Flags) => {
      if (output !== undefined && output !== '-') return toFile(cli, output, format, { check, board, minId });
      if (check) throw new KanbanError('usage', '--check needs --output FILE');
      return toStdout(cli, format, await (await cli.service()).exchange.export(format, { board, minId }));
    });

function toStdout(cli: Cli, format: ExportFormat, content: string): void {
  const { stdout } = cli.host;
  if (format === 'json') cli.printJson(JSON.parse(content));
  else if (cli.wantsJson) cli.printJson({ success: true, format, content });
  else stdout.write(stdout.isTerminal ? escapeLines(content.replaceAll('\r\n', '\n')) : content);
}

async function toFile(cli: Cli, output: string, format: ExportFormat, options: ExportFileOptions): Promise<void> {
  const { file, stale } = await (await cli.service()).exchange.exportTo(output, format, options);
  if (stale && options.check) {
    throw new KanbanError('refused', `${output} is stale`, {
      hint: 'Run the same command without --check to bring it up to date.',
      details: { file, stale },
    });
  }
  const message = stale ? `Exported to ${output}` : `${output} is up to date`;
  await cli.answer({ json: () => ({ success: true, message, file, changed: stale }), text: () => escapeLine(message) });
}
