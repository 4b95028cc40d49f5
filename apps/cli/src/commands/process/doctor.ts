import type { Diagnosis } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default presenter<'doctor'>({
  text: ({ cli, answer }) => describe(cli, answer.checks),
  after({ cli, answer }) {
    cli.exitCode = answer.ok ? 0 : 1;
  },
});

function describe(cli: Cli, checks: Diagnosis[]): string {
  const { green, yellow, red, dim } = cli.colors;
  const marks = { ok: green('✓'), warning: yellow('!'), error: red('✗'), skipped: dim('-') };
  const width = Math.max(...checks.map(({ check }) => check.length));
  const lines = checks.flatMap(({ check, level, message, fix }) => [
    `${marks[level]} ${check.padEnd(width)}  ${escapeLine(message)}`,
    ...(fix ? [`${' '.repeat(width + 4)}${dim(`Fix: ${escapeLine(fix)}`)}`] : []),
  ]);
  return lines.join('\n');
}
