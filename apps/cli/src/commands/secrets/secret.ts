import { KanbanError } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';
import { readUserFile } from '../../free-text.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { readHidden } from '../../terminal/hidden-input.ts';
import { table } from '../../terminal/table.ts';

export const set = presenter<'secret.set'>({
  replaces: ['value'],
  // A value that is typed as an argument is refused here, in words that do not repeat it.
  flags: (command) => command.allowExcessArguments().allowUnknownOption(),
  async input({ cli, input, words }) {
    if (words.length > 1 || input.name.includes('=')) {
      throw new KanbanError('usage', 'Give only the name and the flags that --help lists', {
        hint: "The value comes from stdin or a prompt, since the shell's history would keep an argument.",
      });
    }
    return { ...input, value: await readHidden(cli, `Value of ${input.name}`) };
  },
});

export const importFile = presenter<'secret.import'>({
  replaces: ['text'],
  flags: (command) => command.argument('<file>', 'Such as .env, or - for stdin'),
  input: async ({ cli, input, words: [file = '-'] }) => ({
    ...input,
    text: await readUserFile(cli, file, { allowsUtf16: true }),
  }),
});

export const get = presenter<'secret.get'>({
  text({ cli, answer: { value } }) {
    if (cli.host.stdout.isTerminal) return value.trimEnd().split(/\r?\n/).map(escapeLine).join('\n');
    cli.host.stdout.write(value);
    return '';
  },
});

export const list = presenter<'secret.list'>({
  text({ cli, answer }) {
    if (answer.length === 0) return 'There are no secrets. Add one with: yurtle-kanban secret set NAME';
    return table(
      cli,
      [
        { title: 'Name', text: ({ name }) => name },
        { title: 'Readers', text: ({ readers }) => readers.map(({ name }) => name).join(', ') },
        { title: 'Expires', text: ({ expires, expired }) => (expires ?? 'never') + (expired ? ' (expired)' : '') },
        { title: 'Description', text: ({ description }) => description ?? '', optional: true },
      ],
      answer,
    );
  },
});

export const run = presenter<'secret.run'>({
  replaces: ['command'],
  flags: (command) => command.usage('[options] -- <command...>').argument('[command...]', 'No shell runs it'),
  async act({ cli, input, words }) {
    cli.exitCode = (await cli.run('secret.run', { ...input, command: words })).answer.exit_code;
  },
});

export const keygen = presenter<'secret.keygen'>({
  text({ cli, answer: { reader, private_key, source, created } }) {
    const grant = `yurtle-kanban secret grant NAME ${/^[\w.@=-]+$/.test(reader) ? reader : `"${reader}"`}`;
    if (private_key) {
      cli.note(`Put this private key in YURTLE_AGE_KEY. It is kept nowhere else. Let it read a secret with: ${grant}`);
      return private_key;
    }
    const where = created ? `Made your key in ${source}. Back it up` : `You have a key already, in ${source}`;
    return [where, 'To read a secret, send this line to one of its readers:', `  ${grant}`].map(escapeLine).join('\n');
  },
});
