import { presenter } from '../../entries/presenter.ts';
import { readUserFile } from '../../free-text.ts';

export default presenter<'apply'>({
  replaces: ['plan'],
  flags: (command) =>
    command.argument('<file>', 'The plan, or - for stdin').addHelpText(
      'after',
      `
A plan is a list. "do" names a command, and the other keys are its inputs:
  - { do: create, as: billing, key: q3/billing, type: epic, title: Billing }
  - { do: create, type: task, title: Send invoices, related: [$billing] }
  - { do: move, id: BUG-007, status: ready }
"as" names the item for later entries. An entry with a "key" is saved once, however often it is applied.`,
    ),
  input: async ({ cli, words: [file = '-'] }) => ({ plan: await readUserFile(cli, file, { allowsUtf16: true }) }),
  lines: ({ answer }) => answer.data.results.map(({ message }) => message),
});
