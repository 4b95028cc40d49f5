import { KanbanError } from '@yurtle-kanban/core';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'next-id', { sync: boolean; commit?: boolean }>({
  flags: (command) => command.addOption(new Option('--no-sync', 'The same as --no-push')),
  async act({ cli, input, flags: { sync, commit } }) {
    const { answer, json } = await cli.run('next-id', input, sync ? {} : { push: false }).catch((cause) => {
      if (!(cause instanceof KanbanError)) throw cause;
      // Scripts written for the Python tool read these keys of a failure.
      const details = { ...cause.details, id: null, prefix: input.prefix, number: null, message: cause.message };
      throw new KanbanError(cause.code, cause.message, { hint: cause.hint, details, cause });
    });
    await cli.answer({ json, text: () => cli.describeWrite(answer, commit === false ? ['Not reserved'] : []) });
    if (answer.note) cli.note(answer.note);
  },
});
