import type { ResearchValidation } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { readCommand } from '../../../command.ts';
import { escapeLine } from '../../../terminal/escape.ts';
import { count } from '../../../terminal/table.ts';

export default (cli: Cli): Command =>
  readCommand('validate', 'Find broken, missing and one-sided links', 'hdd validate --strict')
    .option('--strict', 'Fail on warnings too')
    .action(async ({ strict }: { strict?: boolean }) => {
      const validation = await (await cli.service()).research.validate();
      const fails = validation.errors.length > 0 || (strict === true && validation.warnings.length > 0);
      cli.exitCode = fails ? 1 : 0;
      await cli.answer({ json: () => validation, text: () => describe(cli, validation, fails) });
    });

function describe({ colors }: Cli, { errors, warnings, summary }: ResearchValidation, fails: boolean): string {
  const sizes = [
    count(summary.ideas, 'idea'),
    count(summary.literature, 'review'),
    count(summary.papers, 'paper'),
    count(summary.hypotheses, 'hypothesis', 'hypotheses'),
    count(summary.experiments, 'experiment'),
    count(summary.measures, 'measure'),
  ];
  const found = `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}`;
  const canBackfill = warnings.some(({ issue }) => issue.startsWith('missing inverse link'));
  return [
    ...errors.map(({ id, issue }) => `${colors.red('error  ')} ${escapeLine(`${id}: ${issue}`)}`),
    ...warnings.map(({ id, issue }) => `${colors.yellow('warning')} ${escapeLine(`${id}: ${issue}`)}`),
    `${sizes.join(', ')}: ${(fails ? colors.red : colors.green)(found)}`,
    ...(canBackfill ? [colors.dim('Add the missing inverse links with: yurtle-kanban hdd backfill')] : []),
  ].join('\n');
}
