import type { ImportFormat, ImportOptions } from '@yurtle-kanban/core';
import { type Command, InvalidArgumentError } from 'commander';
import type { Cli } from '../../cli.ts';
import { parentCommand, writeCommand } from '../../command.ts';
import { progressLine } from '../../terminal/progress.ts';
import { answerImport } from './import-report.ts';

type Pairs = Record<string, string>;

interface Flags extends Omit<ImportOptions, 'statuses'> {
  status?: Pairs;
}

export default (cli: Cli): Command => {
  const fromFile = (...definition: [ImportFormat, string, string]): Command =>
    importCommand(cli, ...definition)
      .argument('<file>', 'Its path, or - for standard input')
      .option('--encoding <name>', 'The code page of a file that is not Unicode, such as windows-1251');
  return parentCommand(
    'import',
    'Bring in the items of another tracker',
    'import backlog-md backlog --dry-run',
    'import csv jira.csv',
  )
    .addCommand(importCommand(cli, 'backlog-md', 'Import a Backlog.md folder', 'backlog').argument('<dir>'))
    .addCommand(fromFile('beads', "Import beads' issues.jsonl", '.beads/issues.jsonl'))
    .addCommand(fromFile('github', 'Import the output of gh issue list --json', 'issues.json'))
    .addCommand(
      fromFile('csv', 'Import a Jira export or a spreadsheet', 'plan.csv --map "What=title" --date-format DD/MM/YYYY')
        .option('--map <column=field>', 'Read a column as a field, such as "Who=assignee" (repeatable)', pairs)
        .option('--date-format <format>', 'How dates are written, such as DD/MM/YYYY'),
    );
};

function importCommand(cli: Cli, format: ImportFormat, description: string, example: string): Command {
  return writeCommand(format, description, `import ${format} ${example}`)
    .option('--dry-run', 'Show what would be imported, and write nothing')
    .option('-b, --board <name>', 'The board to import into')
    .option('-t, --type <type>', 'The type of records that have none that the board knows')
    .option('--status <word=status>', 'Translate a status, such as "QA=review" (repeatable)', pairs)
    .option('--source <name>', 'A name that tells this tracker from another with the same IDs')
    .action(async (path: string, { board, type, status, source, map, dateFormat, encoding }: Flags) => {
      const from = path === '-' ? await cli.host.stdin.read() : path;
      const progress = progressLine(cli, 'Importing');
      const options = { board, type, statuses: status, source, map, dateFormat, encoding, onProgress: progress.show };
      const { exchange } = await cli.service();
      await answerImport(
        cli,
        await exchange.import(format, from, { ...options, ...cli.writeOptions }).finally(progress.clear),
      );
    });
}

/** Gathers `a=b`, from repeats of the option and from `a=b,c=d`. */
function pairs(text: string, earlier: Pairs = {}): Pairs {
  const parts = text.split(/(?<==[^=,]*),/).map((part) => /^(.+)=([^=]+)$/s.exec(part));
  if (parts.includes(null)) throw new InvalidArgumentError('It should be a name, an equals sign and a value.');
  return { ...earlier, ...Object.fromEntries(parts.map((part) => [part?.[1]?.trim(), part?.[2]?.trim()])) };
}
