import { type Board, type BoardConfig, counted, readStatus, type Status } from '@yurtle-kanban/board';
import { type AgeingItem, type BoardMetrics, type ItemMetrics, type Percentiles, STATUSES } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { bar } from '../../terminal/charts.ts';
import { statusPaint } from '../../terminal/colors.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { fields, type TableColumn, table } from '../../terminal/table.ts';

const OLDEST_SHOWN = 10;

export default presenter<'metrics'>({
  text: ({ cli, answer, board }) =>
    'item_id' in answer ? describeItem(cli, board, answer) : describeBoard(cli, answer),
});

function describeItem(cli: Cli, board: Board, metrics: ItemMetrics): string {
  const title = cli.colors.bold(escapeLine(metrics.item_id));
  if (metrics.transitions === 0) return `${title} has not moved yet.`;
  const figures = fields(cli, [
    ['Moves', String(metrics.transitions)],
    ['Cycle time', span(metrics.cycle_time_hours)],
    ['Lead time', span(metrics.lead_time_hours)],
  ]);
  const { time_in_column: byColumn, time_in_status: byStatus } = metrics;
  const times = byColumn
    ? timeTable(cli, 'Column', staysByColumn(board.settingsOf(board.require(metrics.item_id)), byColumn))
    : timeTable(
        cli,
        'Status',
        STATUSES.map((status) => ({ name: status, status, hours: byStatus[status] ?? 0 })),
      );
  return `${title}\n${figures}${times && `\n\n${times}`}`;
}

interface Stay {
  name: string;
  status: Status | null;
  hours: number;
}

/** In the board's order, and then the columns that it no longer has. */
function staysByColumn(settings: BoardConfig, hours: Record<string, number>): Stay[] {
  const names = new Set([...settings.columns.map(({ id }) => id), ...Object.keys(hours)]);
  return [...names]
    .filter((name) => Object.hasOwn(hours, name))
    .map((name) => ({ name, status: readStatus(name, settings.theme) ?? null, hours: hours[name] ?? 0 }));
}

function timeTable(cli: Cli, title: string, stays: readonly Stay[]): string {
  // The time since an item was done would dwarf the rest.
  const shown = stays.filter(({ status, hours }) => status !== 'done' && hours > 0);
  const most = Math.max(...shown.map(({ hours }) => hours));
  const columns: TableColumn<Stay>[] = [
    { title, text: ({ name }) => name },
    { title: 'Time', text: ({ hours }) => span(hours), align: 'right' },
    { title: '', text: ({ hours }) => bar(hours, most), paint: ({ status }) => statusPaint(cli.colors, status) },
  ];
  return shown.length > 0 ? table(cli, columns, shown) : '';
}

function describeBoard(cli: Cli, metrics: BoardMetrics): string {
  const { bold, dim, green } = cli.colors;
  const times: [string, number | null, Percentiles | null][] = [
    ['Cycle time', metrics.avg_cycle_time_hours, metrics.cycle_time_percentiles],
    ['Lead time', metrics.avg_lead_time_hours, metrics.lead_time_percentiles],
  ];
  const timeColumns: TableColumn<(typeof times)[0]>[] = [
    { title: '', text: ([name]) => name },
    { title: 'Mean', text: ([, mean]) => span(mean), align: 'right' },
    ...(['p50', 'p85', 'p95'] as const).map(
      (key): TableColumn<(typeof times)[0]> => ({
        title: `${key.slice(1)}th`,
        text: ([, , of]) => span(of?.[key] ?? null),
        align: 'right',
      }),
    ),
  ];
  const busiest = Math.max(...metrics.throughput.map((week) => week.count));
  const weekColumns: TableColumn<BoardMetrics['throughput'][0]>[] = [
    { title: 'Week of', text: ({ week }) => week },
    { title: 'Done', text: (week) => String(week.count), align: 'right' },
    { title: '', text: (week) => bar(week.count, busiest), paint: () => green },
  ];
  return [
    `${bold('Flow')}  ${dim(`${counted(metrics.total_items, 'item')}, ${metrics.items_with_history} with a cycle time`)}\n${table(cli, timeColumns, times)}`,
    `${bold('Throughput')}\n${table(cli, weekColumns, metrics.throughput)}`,
    `${bold('Ageing work')}\n${describeAgeing(cli, metrics)}`,
  ].join('\n\n');
}

/** Work that is older than 85% of finished items ever got is marked. */
function describeAgeing(cli: Cli, { ageing, cycle_time_percentiles: usual }: BoardMetrics): string {
  if (!ageing[0]) return 'Nothing is in progress.';
  const oldest = ageing[0].age_hours;
  const columns: TableColumn<AgeingItem>[] = [
    { title: 'ID', text: ({ id }) => id, paint: () => cli.colors.bold },
    {
      title: 'Status',
      text: ({ status, column }) => column ?? status,
      paint: ({ status }) => statusPaint(cli.colors, status),
    },
    { title: 'Age', text: (item) => span(item.age_hours), align: 'right' },
    {
      title: '',
      text: (item) => bar(item.age_hours, oldest, 12),
      paint: (item) => (usual && item.age_hours > usual.p85 ? cli.colors.red : cli.colors.yellow),
    },
    { title: 'Title', text: ({ title }) => title },
  ];
  const more = ageing.length > OLDEST_SHOWN ? `\n${cli.colors.dim(`… ${ageing.length - OLDEST_SHOWN} more`)}` : '';
  return table(cli, columns, ageing.slice(0, OLDEST_SHOWN)) + more;
}

function span(hours: number | null): string {
  if (hours === null) return '-';
  if (hours < 1) return `${Math.round(hours * 60)} min`;
  return hours < 48 ? `${hours.toFixed(1)} h` : `${(hours / 24).toFixed(1)} d`;
}
