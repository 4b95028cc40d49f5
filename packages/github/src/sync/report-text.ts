import type { Findings, Row } from './findings.ts';

const MOST_LINES = 50;

export function describeReport(found: Findings, kind: 'dry_run' | 'unconfirmed' | undefined): string {
  const { repository, pulled, pushed, conflicts, left_out, failed, not_synced } = found;
  const change = (row: Findings['pulled'][number]): string =>
    `${nameOf(row)}${row.new ? ' (new)' : ''}  ${short(row.title)}  [${row.fields.join(', ')}]`;
  const note = (row: Findings['failed'][number]): string => `${nameOf(row)}  ${row.reason}`;
  const isIdle = pulled.length + pushed.length === 0;
  return [
    ...section(`${kind ? 'Would pull' : 'Pulled'} from ${repository}`, firstOf(pulled.map(change))),
    ...section(`${kind ? 'Would publish' : 'Pushed'} to ${repository}`, pushed.map(change)),
    ...section('Left out', firstOf(left_out.map(note))),
    ...section('Failed', failed.map(note)),
    ...section('Changed on both sides, and left as it is', conflicts.flatMap(describeConflict)),
    isIdle
      ? `Nothing ${conflicts.length + failed.length + left_out.length > 0 ? 'else ' : ''}to sync with ${repository}`
      : `Not synced: the board's ${not_synced.board.join(', ')}; GitHub's ${not_synced.github.join(', ')}`,
    ...(kind === 'unconfirmed'
      ? [
          '',
          'Nothing was written, since these issues may be public. Add --yes to publish them, --where to choose fewer, or --pull to only read.',
        ]
      : []),
  ].join('\n');
}

function describeConflict(row: Findings['conflicts'][number]): string[] {
  const empty = { state: 'open', comments: 'deleted' }[row.field] ?? 'none';
  // Long texts often start alike, so each is shown from the first line that differs.
  const [ours, theirs] = [row.board.split('\n'), row.github.split('\n')];
  const start = Math.max(
    0,
    ours.findIndex((line, index) => line !== theirs[index]),
  );
  const shown = (lines: string[]): string => short(lines.slice(start).join(' ')) || `(${empty})`;
  return [
    `${nameOf(row)}  ${row.field}`,
    `  board:   ${shown(ours)}`,
    `  GitHub:  ${shown(theirs)}`,
    `  ${row.command}    (or --keep github)`,
  ];
}

function firstOf(lines: string[]): string[] {
  const more = lines.length - MOST_LINES;
  return more > 1 ? [...lines.slice(0, MOST_LINES), `… and ${more} more, which --json lists`] : lines;
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${heading}:`, ...lines.map((line) => `  ${line}`)] : [];
}

function nameOf({ id, issue }: Row): string {
  return [id, issue && `#${issue}`].filter(Boolean).join(' ');
}

function short(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ').trim()];
  return characters.length > 70 ? `${characters.slice(0, 69).join('')}…` : characters.join('');
}
