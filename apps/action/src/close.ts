import { getInput, info, setOutput, warning } from '@actions/core';
import { markdownText } from '@yurtle-kanban/board/reports';
import type { Closing } from '@yurtle-kanban/core';
import { mergedRequests } from './merged-requests.ts';
import { openBoard, runStep } from './step.ts';
import { table, writeSummary } from './summary.ts';

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };

await runStep(async (event) => {
  const requests = await mergedRequests(event);
  if (requests.length === 0) return report('No pull request was merged, so nothing was changed', []);
  // A runner has no git identity.
  for (const role of ['AUTHOR', 'COMMITTER']) {
    process.env[`GIT_${role}_NAME`] ??= BOT.name;
    process.env[`GIT_${role}_EMAIL`] ??= BOT.email;
  }
  const { agents } = await openBoard();
  const results = [];
  for (const request of requests) {
    const result = await agents.closeFromPullRequest(
      {
        body: request.body ?? '',
        branch: request.head?.ref,
        url: request.html_url,
        status: getInput('target_status') || undefined,
      },
      { agent: process.env.YURTLE_AGENT || BOT.name },
    );
    results.push(result);
  }
  await report(
    results.map(({ message }) => message).join('. '),
    results.flatMap(({ data }) => data),
  );
});

async function report(message: string, closings: readonly Closing[]): Promise<void> {
  info(message);
  for (const { id, outcome, message: reason } of closings) {
    if (outcome === 'refused') warning(reason, { title: `${id} was not closed` });
  }
  for (const output of ['closed', 'refused']) {
    setOutput(
      output,
      closings.filter(({ outcome }) => outcome === output).map(({ id }) => id),
    );
  }
  const rows = closings.map(({ id, title, message: result }) => [id, title ?? '', result]);
  await writeSummary(`### ${markdownText(message)}`, table(['Item', 'Title', 'Result'], rows));
}
