import type { Diagnosis } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default (cli: Cli): Command =>
  command('doctor', 'Check git, the remote, the settings and this clone, with a fix for each fault', 'doctor').action(
    async () => {
      const checks = await (await cli.service()).process.doctor();
      const ok = checks.every(({ level }) => level !== 'error');
      cli.exitCode = ok ? 0 : 1;
      await cli.answer({ json: () => ({ ok, checks }), text: () => describe(cli, checks) });
    },
  );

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
