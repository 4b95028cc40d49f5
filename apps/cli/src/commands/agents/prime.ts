import { HOST_NAMES, type HostName, hookAnswer } from '@yurtle-kanban/board/hosts';
import { primingText } from '@yurtle-kanban/board/priming';
import { KanbanError } from '@yurtle-kanban/core';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'prime', { host?: HostName }>({
  isBrief: true,
  flags: (command) =>
    command.addOption(
      new Option('--host <name>', "Answer as that host's hook does").choices(HOST_NAMES).conflicts('json'),
    ),
  async act({ cli, input, flags: { host } }) {
    const print = (text: string): void => cli.print(host ? hookAnswer(host, text) : text);
    try {
      const { answer } = await cli.run('prime', input);
      if (answer && cli.wantsJson) cli.printJson(answer);
      else if (answer) print(primingText(answer));
    } catch (error) {
      // A hook that fails tells the agent nothing, and may stop the host.
      if (!host || !(error instanceof KanbanError)) throw error;
      print(`This project's yurtle-kanban board cannot be read: ${error.message.slice(0, 500)}`);
    }
  },
});
