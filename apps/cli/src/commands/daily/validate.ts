import { relative } from 'node:path';
import { counted, describeFinding } from '@yurtle-kanban/board';
import type { Finding, Validation } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default presenter<'validate', { fix?: boolean }>({
  flags: (command) => command.option('--fix', 'Rename files to their IDs, and quote values that need it'),
  async act({ cli, input, flags }) {
    // The board's warnings are part of the answer here.
    const service = await cli.open({ ...cli.openOptions, onWarning: () => {} });
    const { answer: validation, board } = await service.run('validate', input);
    const fixed = flags.fix ? (await service.run('validate.fix', {})).answer.data : undefined;
    cli.exitCode = validation.valid ? 0 : 1;
    const folder = cli.server ? board.root : cli.host.cwd;
    await cli.answer({
      json: () => ({ ...validation, fixed }),
      text: () => describe(cli, folder, validation, fixed ?? []),
    });
  },
});

function describe(
  cli: Cli,
  folder: string,
  { valid, items_checked: checked, issues, warnings }: Validation,
  fixed: string[],
): string {
  const { red, yellow, green } = cli.colors;
  const line = (label: string, finding: Finding): string =>
    `${label} ${escapeLine(describeFinding({ ...finding, file: finding.file && relative(folder, finding.file) }))}`;
  const verdict = valid
    ? green(`${counted(checked, 'item')} checked: all valid`)
    : red(`${counted(checked, 'item')} checked: ${counted(issues.length, 'issue')}`);
  return [
    ...issues.map((issue) => line(red('error  '), issue)),
    ...warnings.map((warning) => line(yellow('warning'), warning)),
    ...fixed.map((fix) => `${green('fixed  ')} ${escapeLine(fix)}`),
    [
      verdict,
      warnings.length > 0 && counted(warnings.length, 'warning'),
      fixed.length > 0 && `${fixed.length} now fixed`,
    ]
      .filter(Boolean)
      .join(', '),
  ].join('\n');
}
