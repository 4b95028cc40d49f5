import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, writeCommand } from '../../command.ts';

interface Flags {
  file?: string;
  referrers?: string[];
  dryRun?: boolean;
}

export default (cli: Cli): Command =>
  writeCommand(
    'renumber',
    'Give an item a new ID and update its references, as when two clones used one ID',
    'renumber FEAT-007 --file FEAT-007-Dark-mode.md --dry-run',
  )
    .argument('<old>')
    .argument('[new]', 'By default the next free ID')
    .option('--file <path>', 'Which of the files that share the ID gets the new one')
    .option('--referrers <ids>', "The items that mean this file by the ID. By default git's history decides", commaList)
    .option('--dry-run', 'Say what would change, and write nothing')
    .action(async (id: string, newId: string | undefined, { file, referrers, dryRun = false }: Flags) => {
      const service = await cli.service();
      const input = { newId, file: file && fromRoot(service.root, cli.host.cwd, file), referrers };
      const result = await service.team.renumber(id, { ...input, ...cli.writeOptions });
      const { from, to, path, updated, undecided, mentioned } = result.data;
      const message = dryRun ? result.message.replace(/^Renumbered/, 'Would renumber') : result.message;
      const lines = [
        `File: ${path}`,
        ...updated.map((each) => `Refers to ${to}: ${each}`),
        ...mentioned.map((each) => `Names ${from} in its text, which stays: ${each}`),
      ];
      await cli.answerWrite({ ...result, message }, { lines, json: { ...result.data, dry_run: dryRun } });
      const wayOut = dryRun ? 'Add --referrers to decide' : `Edit it if it means ${to}`;
      for (const each of undecided) cli.warn(`${each} could mean either item by ${from}, and stays. ${wayOut}`);
    });

/** A path that exists from the current folder is taken from there. Any other is left for the board to match. */
function fromRoot(root: string, cwd: string, file: string): string {
  const absolute = resolve(realpathSync(cwd), file);
  return existsSync(absolute) ? relative(root, absolute).replaceAll(sep, '/') : file;
}
