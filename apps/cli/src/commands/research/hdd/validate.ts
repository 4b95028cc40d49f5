import { counted } from '@yurtle-kanban/board';
import type { ResearchValidation } from '@yurtle-kanban/core';
import type { Cli } from '../../../cli.ts';
import { presenter } from '../../../entries/presenter.ts';
import { escapeLine } from '../../../terminal/escape.ts';

export default presenter<'hdd.validate', { strict?: boolean }>({
  flags: (command) => command.option('--strict', 'Fail on warnings too'),
  text: ({ cli, answer, flags }) => describe(cli, answer, isFailure(answer, flags.strict)),
  after({ cli, answer, flags }) {
    cli.exitCode = isFailure(answer, flags.strict) ? 1 : 0;
  },
});

function isFailure({ errors, warnings }: ResearchValidation, strict = false): boolean {
  return errors.length > 0 || (strict && warnings.length > 0);
}

function describe({ colors }: Cli, { errors, warnings, summary }: ResearchValidation, fails: boolean): string {
  const sizes = [
    counted(summary.ideas, 'idea'),
    counted(summary.literature, 'review'),
    counted(summary.papers, 'paper'),
    counted(summary.hypotheses, 'hypothesis', 'hypotheses'),
    counted(summary.experiments, 'experiment'),
    counted(summary.measures, 'measure'),
  ];
  const found = `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`;
  const canBackfill = warnings.some(({ issue }) => issue.startsWith('missing inverse link'));
  return [
    ...errors.map(({ id, issue }) => `${colors.red('error  ')} ${escapeLine(`${id}: ${issue}`)}`),
    ...warnings.map(({ id, issue }) => `${colors.yellow('warning')} ${escapeLine(`${id}: ${issue}`)}`),
    `${sizes.join(', ')}: ${(fails ? colors.red : colors.green)(found)}`,
    ...(canBackfill ? [colors.dim('Add the missing inverse links with: yurtle-kanban hdd backfill')] : []),
  ].join('\n');
}
