import { markdownTable } from '@yurtle-kanban/board/reports';
import { AFTER_CHANGE } from './jobs.ts';
import type { Figures } from './measure.ts';
import { OWN } from './own-branch.ts';

/** By the number of items. */
export type Results = Map<number, Figures>;

interface Target {
  label: string;
  value: number;
  bound: number;
  isFloor?: boolean;
}

/** Our job, theirs, and how many times faster ours must be. */
const AGAINST_PEER: [string, string, number][] = [
  ['show', 'task view', 18],
  ['next', 'task list', 18],
  ['board', 'task list', 18],
  ['filtered list', 'filtered task list', 18],
  ['list', 'task list', 12],
  ['create', 'task create', 10],
  ['move', 'task edit', 10],
  ['search', 'search', 12],
  ['SPARQL', 'task list', 12],
  ['SPARQL with an assignee', 'task list', 12],
  [`SPARQL${OWN}`, 'task list', 12],
  [`SPARQL with an assignee${OWN}`, 'task list', 12],
  ['list with no cache', 'task list', 2],
  ['tui, first frame', 'board, first frame', 5],
  ['serve, first cards', 'browser, first cards', 5],
  ['serve, first cards on reload', 'browser, first cards on reload', 5],
];

/** A job on the own branch, what it is compared with, and the most that it may take at 10,000 and at 100,000 items. */
const ON_OWN_BRANCH: [string, string, number, number][] = [
  ['show', 'bare Node', 1.8, 2.5],
  ['prime', 'bare Node', 1.8, 2.5],
  ['next', 'bare Node', 2, 4],
  ['board', 'bare Node', 2, 4],
  ['filtered list of 50', 'bare Node', 2, 4],
  ['search', 'bare Node', 3, 8],
  ['create', `create on an empty board${OWN}`, 1.5, 3],
  ['move', `move on an empty board${OWN}`, 1.5, 3],
  ['show after a fetch', `show${OWN}`, 1.5, 1.5],
];

export function figureTable(results: Results): string {
  const names = [...new Set([...results.values()].flatMap((figures) => [...figures.keys()]))];
  const cell = (figures: Figures, name: string): string => {
    const { ms, mb } = figures.get(name) ?? {};
    return ms === undefined ? '' : `${Math.round(ms)} ms${mb ? `, ${Math.round(mb)} MB` : ''}`;
  };
  const header = ['Median, peak memory', ...[...results.keys()].map((size) => `${size.toLocaleString('en')} items`)];
  return markdownTable(
    header,
    names.map((name) => [name, ...[...results.values()].map((figures) => cell(figures, name))]),
  );
}

/** The targets that the sizes of this run allow to be judged. */
export function targetTable(results: Results): string {
  const rows = targets(results)
    .filter(({ value }) => !Number.isNaN(value))
    .map(({ label, value, bound, isFloor }) => {
      const isMet = isFloor ? value >= bound : value <= bound;
      return [label, value.toFixed(value < 10 ? 2 : 1), `${isFloor ? '≥' : '≤'} ${bound}`, isMet ? 'met' : 'MISSED'];
    });
  return markdownTable(['On 10,000 items unless stated', 'Measured', 'Target', ''], rows);
}

function targets(results: Results): Target[] {
  const of = (name: string, size = 10_000, unit: 'ms' | 'mb' = 'ms'): number =>
    results.get(size)?.get(name)?.[unit] ?? Number.NaN;
  const ratio = (a: string, b: string, bound: number): Target => ({
    label: `${a} ÷ ${b}`,
    value: of(a) / of(b),
    bound,
  });
  const worst = (label: string, bound: number, names: string[], value: (name: string) => number): Target => {
    const [name] = names.filter((each) => value(each) > 0).sort((a, b) => value(b) - value(a));
    return { label: `${label} (${name})`, value: name ? value(name) : Number.NaN, bound };
  };
  const names = [...(results.get(10_000)?.keys() ?? [])];
  const growing = names.filter((name) => name !== 'bare Node');
  return [
    ...[10_000, 100_000].flatMap((size, column) =>
      ON_OWN_BRANCH.map(([job, other, ...bounds]) => ({
        label: `${job} ÷ ${other.replace(OWN, '')}${OWN}, ${size.toLocaleString('en')} items`,
        value: of(job + OWN, size) / of(other, size),
        bound: bounds[column] as number,
      })),
    ),
    ...['', OWN].map((layout) => ratio(`list --json${layout}`, `list${layout}`, 2)),
    ...AGAINST_PEER.map(([us, them, bound]) => ({ ...ratio(`Backlog.md ${them}`, us, bound), isFloor: true })),
    { label: 'show ÷ bare Node, on 1,000 items', value: of('show', 1000) / of('bare Node', 1000), bound: 2 },
    ratio('show', 'bare Node', 4),
    ...AFTER_CHANGE.flatMap((name) => [
      ratio(`${name} after an edit`, name, 1.3),
      ratio(`${name} after a pull`, name, 1.3),
    ]),
    { label: 'Peak memory of show, in MB', value: of('show', 10_000, 'mb'), bound: 150 },
    worst('Most growth in time to 100,000 items', 11, growing, (name) => of(name, 100_000) / of(name)),
    worst(
      'Most growth in memory to 100,000 items',
      11,
      growing,
      (name) => of(name, 100_000, 'mb') / of(name, 10_000, 'mb'),
    ),
    ratio('worklog record', 'bare Node', 2),
    ratio('MCP read', 'bare Node', 1),
    ratio('MCP query again', 'bare Node', 1),
    worst(
      'Slowest shipped or documented query ÷ SPARQL',
      3,
      names.filter((name) => /^saved | #\d+$/.test(name)),
      (name) => of(name) / of('SPARQL'),
    ),
    ratio('create --push', 'create --push on an empty board', 3),
  ];
}
