import { KanbanError } from '@yurtle-kanban/core';
import type { Input } from '@yurtle-kanban/core/catalogue';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { printDocument } from '../../terminal/document.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default presenter<'export', { output?: string; check?: boolean }>({
  flags: (command) =>
    command
      .option('-o, --output <file>', 'Write this file, unless it already says the same')
      .option('--check', 'Write nothing, and exit 1 if the output file is stale'),
  async act({ cli, input, flags: { output, check } }) {
    if (output !== undefined && output !== '-') return toFile(cli, { ...input, output, check });
    if (check) throw new KanbanError('usage', '--check needs --output FILE');
    const { answer: content, json } = await cli.run('export', input);
    if (input.format === 'json') cli.printJson(JSON.parse(content));
    else if (cli.wantsJson) cli.printJson(await json());
    else printDocument(cli, content);
  },
});

async function toFile(cli: Cli, input: Input<'export.file'>): Promise<void> {
  const { output, check } = input;
  const { file, stale } = (await cli.run('export.file', input)).answer;
  if (stale && check) {
    throw new KanbanError('refused', `${output} is stale`, {
      hint: 'Run the same command without --check to bring it up to date. On a shared board, add --local.',
      details: { file, stale },
    });
  }
  const message = stale ? `Exported to ${output}` : `${output} is up to date`;
  await cli.answer({ json: () => ({ success: true, message, file, changed: stale }), text: () => escapeLine(message) });
}
