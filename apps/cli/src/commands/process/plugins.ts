import type { PluginReport } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine, escapeLines } from '../../terminal/escape.ts';

const NONE = 'The config names no plugins. Write one with: yurtle-kanban plugins new NAME';

export const list = presenter<'plugins.list'>({
  text: ({ cli, answer }) => answer.plugins.map((plugin) => describe(cli, plugin)).join('\n\n') || NONE,
});

export const add = presenter<'plugins.add'>({ lines: () => ['Read it, then run: yurtle-kanban plugins trust'] });

export const create = presenter<'plugins.new'>({ text: ({ answer }) => escapeLines(answer.message) });

function describe({ colors }: Cli, { source, name, description, state, problem, adds, uses }: PluginReport): string {
  const title = colors.bold(escapeLine(name ?? source)) + (name && name !== source ? escapeLine(` (${source})`) : '');
  const { services = [], ...others } = uses ?? {};
  const parts = Object.entries<string[]>({ ...adds, uses: services, ...others })
    .filter(([, names]) => names.length > 0)
    .map(([kind, names]) => `${colors.dim(kind.padEnd(11))}${escapeLine(names.join(', '))}`);
  const lines = [description && escapeLine(description), problem && colors.yellow(escapeLine(problem)), ...parts];
  return [`${title}: ${state}`, ...lines.filter(Boolean).map((line) => `  ${line}`)].join('\n');
}
