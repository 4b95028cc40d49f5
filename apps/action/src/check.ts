import { error, info, warning } from '@actions/core';
import { type ItemChange, KanbanError, type KanbanService } from '@yurtle-kanban/core';
import { baseOf } from './base.ts';
import { placeOf } from './places.ts';
import { openBoard, runStep } from './step.ts';
import { table, writeSummary } from './summary.ts';

await runStep(async (event) => {
  // What a read warns of is among the findings, where it has its file and line.
  const service = await openBoard(() => {});
  const { answer, board } = await service.run('validate', {});
  const { valid, items_checked: checked, issues, warnings } = answer;
  for (const issue of issues) error(issue.message, placeOf(board, issue));
  for (const finding of warnings) warning(finding.message, placeOf(board, finding));

  const verdict = `${checked} ${checked === 1 ? 'item' : 'items'} checked: ${valid ? 'the board is valid' : `${issues.length} to mend`}`;
  info(verdict);
  const faults = table(
    ['File', 'Fault'],
    issues.map((issue) => [placeOf(board, issue).file ?? '', issue.message]),
  );
  await writeSummary(`### ${verdict}`, faults, await changesSince(service, await baseOf(service, event)));
  if (!valid) process.exitCode = 1;
});

async function changesSince({ team }: KanbanService, base: string | undefined): Promise<string> {
  if (!base) return '';
  try {
    const { changes } = await team.diff(base);
    const rows = changes.map((change) => [change.id, change.title, describe(change)]);
    return `### Changes to the board\n\n${table(['Item', 'Title', 'Change'], rows) || 'None.'}`;
  } catch (cause) {
    if (!(cause instanceof KanbanError)) throw cause;
    warning(`${cause.message}. The diff needs a checkout with fetch-depth: 0`);
    return '';
  }
}

function describe({ change, status, fields, comments }: ItemChange): string {
  if (change !== 'changed') return `${change} (${status})`;
  const show = (value: unknown): string =>
    typeof value === 'string' ? value : JSON.stringify(value ?? 'none').replaceAll('"', '');
  const edits = fields.map(({ field, from, to }) =>
    field === 'description' ? 'description edited' : `${field}: ${show(from)} → ${show(to)}`,
  );
  return [...edits, ...comments.map(({ author }) => `comment by ${author}`)].join('; ') || change;
}
