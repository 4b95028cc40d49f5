import { type Backfilled, writeJson } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { writeCommand } from '../../../command.ts';
import { count, type TableColumn, table } from '../../../terminal/table.ts';

const COLUMNS: TableColumn<Backfilled>[] = [
  { title: 'ID', text: ({ id }) => id },
  { title: 'Type', text: ({ type }) => type },
  { title: 'Triples', text: ({ triples }) => String(triples.length), align: 'right' },
  { title: 'Added', text: ({ triples }) => triples.join('; ') },
];

export default (cli: Cli): Command =>
  writeCommand('backfill', "Add to each item's Turtle the links that it lacks", 'hdd backfill --dry-run')
    .option('--dry-run', 'Show what would be added, and write nothing')
    .action(async ({ dryRun = false }: { dryRun?: boolean }) => {
      const result = await (await cli.service()).research.backfill(cli.writeOptions);
      const items = result.data;
      const message = dryRun && items.length > 0 ? `Would backfill ${count(items.length, 'item')}` : result.message;
      await cli.answer({
        json: () => ({ ...writeJson(result), message, dry_run: dryRun, items }),
        text: () => (items.length > 0 ? `${table(cli, COLUMNS, items)}\n\n${message}` : message),
      });
    });
