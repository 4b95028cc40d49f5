import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';
import { escapeLines } from '../../terminal/escape.ts';

export default (cli: Cli): Command =>
  command('migrate', "Upgrade the project's files to the newest formats. It is safe to repeat", 'migrate --dry-run')
    .option('--dry-run', 'Show what would change')
    .option('--no-commit', 'Leave the change uncommitted')
    .action(async ({ dryRun = false }: { dryRun?: boolean }) => {
      const result = await (await cli.service()).process.migrate(cli.writeOptions);
      const steps = result.data;
      if (!dryRun || steps.length === 0) {
        return cli.answerWrite(result, {
          lines: steps.map(({ description }) => description),
          json: { migrations: steps, dry_run: dryRun },
        });
      }
      const previews = steps.flatMap(({ name, description, files }) => [
        cli.colors.bold(`Would run ${name}: ${description}`),
        ...files.map(({ path, text }) =>
          escapeLines(
            `${path}:\n${(text ?? '(removed)')
              .replace(/\r\n?/g, '\n')
              .trimEnd()
              .replace(/^(?=.)/gm, '  ')}`,
          ),
        ),
      ]);
      await cli.answer({
        json: () => ({ success: true, migrations: steps, dry_run: true }),
        text: () => previews.join('\n'),
      });
    });
