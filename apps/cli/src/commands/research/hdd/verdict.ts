import type { Verdict } from '@yurtle-kanban/core';
import { type Check, formatQuantity } from '@yurtle-kanban/hdd';
import type { Cli } from '../../../cli.ts';
import { presenter } from '../../../entries/presenter.ts';
import type { Paint } from '../../../terminal/colors.ts';
import { escapeLine } from '../../../terminal/escape.ts';
import { fields, type TableColumn, table } from '../../../terminal/table.ts';

const COLORS = { supported: 'green', refuted: 'red', no_evidence: 'gray', unreadable_target: 'yellow' } as const;

export default presenter<'hdd.verdict'>({
  text: ({ cli, answer }) => (Array.isArray(answer) ? overview(cli, answer) : describe(cli, answer)),
});

function overview(cli: Cli, verdicts: Verdict[]): string {
  const means = ({ checks }: Verdict): string[] =>
    checks.flatMap(({ statistics, unit }) =>
      statistics ? `${rounded(statistics.mean, unit)} (n=${statistics.count})` : [],
    );
  const columns: TableColumn<Verdict>[] = [
    { title: 'ID', text: ({ hypothesis }) => hypothesis, paint: () => cli.colors.bold },
    { title: 'Verdict', text: wordsOf, paint: (verdict) => paintOf(cli, verdict) },
    { title: 'Target', text: ({ target }) => target ?? '', optional: true },
    { title: 'Mean', text: (verdict) => means(verdict).join(', '), optional: true },
    { title: 'Statement', text: ({ title }) => title },
  ];
  return verdicts.length > 0 ? table(cli, columns, verdicts) : 'No hypotheses found.';
}

function describe(cli: Cli, verdict: Verdict): string {
  const runs = Object.entries(verdict.runs).map(([status, amount]) => `${amount} ${status}`);
  const heading = `${cli.colors.bold(escapeLine(verdict.hypothesis))} ${escapeLine(verdict.title)}`;
  const facts = fields(cli, [
    ['Verdict', wordsOf(verdict), paintOf(cli, verdict)],
    ['Why', verdict.reason],
    ['Target', verdict.target],
    ['Runs', runs.join(', ') || 'none'],
  ]);
  return [`${heading}\n${facts}`, ...verdict.checks.map((check) => describeCheck(cli, check))]
    .filter(Boolean)
    .join('\n\n');
}

function describeCheck(cli: Cli, { subject, condition, unit, statistics, runs, notes }: Check): string {
  const { green, red, dim } = cli.colors;
  const remarks = notes.map((note) => dim(escapeLine(note)));
  if (!statistics) return remarks.join('\n');
  const { mean, stdev, min, max } = statistics;
  const columns: TableColumn<Check['runs'][number]>[] = [
    { title: 'Experiment', text: ({ experiment }) => experiment },
    { title: 'Run', text: ({ run }) => run },
    { title: 'Being', text: ({ being }) => being, optional: true },
    { title: runs[0]?.metric ?? subject, text: ({ value }) => formatQuantity(value, unit), align: 'right' },
    { title: condition, text: ({ met }) => (met ? 'meets' : 'misses'), paint: ({ met }) => (met ? green : red) },
  ];
  const spread =
    stdev === null
      ? ''
      : `, standard deviation ${rounded(stdev, unit)}, from ${rounded(min, unit)} to ${rounded(max, unit)}`;
  return [table(cli, columns, runs), escapeLine(`Mean ${rounded(mean, unit)}${spread}`), ...remarks].join('\n');
}

function rounded(value: number, unit: string): string {
  return formatQuantity(Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(4)), unit);
}

function wordsOf({ verdict }: Verdict): string {
  return verdict.replace('_', ' ');
}

function paintOf({ colors }: Cli, { verdict }: Verdict): Paint {
  return colors[COLORS[verdict]];
}
