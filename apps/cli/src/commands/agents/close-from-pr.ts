import { type CloseInput, KanbanError } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';
import { readUserFile } from '../../free-text.ts';

export default (cli: Cli): Command =>
  writeCommand(
    'close-from-pr',
    'Close the items that a merged pull request names, in one pushed commit',
    'close-from-pr --body-file body.md --branch feat-012-dark-mode --url https://example.com/app/pulls/7',
  )
    .option('--body-file <path>', "The request's description, or - for stdin")
    .option('--branch <name>', 'Its branch, which counts when the description closes nothing')
    .requiredOption('--url <url>', "Its address, for each item's history")
    .option('--status <status>', 'Where the items go, instead of done')
    .option('--dry-run', 'Show what would happen')
    .action(async ({ bodyFile, branch, url, status }: CloseInput & { bodyFile?: string }) => {
      if (bodyFile === undefined && branch === undefined)
        throw new KanbanError('usage', 'Give --body-file or --branch');
      const body = bodyFile === undefined ? undefined : await readUserFile(cli, bodyFile);
      const { agents } = await cli.service();
      const result = await agents.closeFromPullRequest({ body, branch, url, status }, cli.writeOptions);
      const refused = result.data.filter(({ outcome }) => outcome === 'refused').map(({ id }) => id);
      const refusal = refused.length > 0 ? new KanbanError('refused', `Not closed: ${refused.join(', ')}`) : undefined;
      await cli.answerWrite(result, {
        lines: result.data.map(({ id, message }) => `${id}: ${message}`),
        json: { items: result.data, ...refusal?.toJSON() },
      });
      cli.exitCode = refusal?.exitCode ?? 0;
    });
