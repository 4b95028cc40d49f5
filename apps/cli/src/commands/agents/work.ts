import { counted, groupBy } from '@yurtle-kanban/board';
import { KanbanService } from '@yurtle-kanban/core';
import type { Outcome } from '@yurtle-kanban/core/catalogue';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { slotDisplay } from '../../terminal/slots.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const ENDS = {
  empty: { words: 'Nothing is left to pick', exitCode: 0 },
  halted: { words: 'The board is halted', exitCode: 8 },
  failing: { words: "Every item fails, so check the command. The items' comments have its output", exitCode: 1 },
  interrupted: { words: 'Interrupted', exitCode: 130 },
};
const OUTCOMES = {
  review: 'to review',
  finished: 'finished while review was full',
  moved: 'moved by the agent',
  released: 'released',
  bounced: 'bounced',
  stopped: 'stopped',
  lost: 'taken over',
};

export default presenter<'work'>({
  replaces: ['command'],
  flags: (command) =>
    command
      .usage('[options] -- <command...>')
      .argument('[command...]', 'Gets the item on stdin, and in the file that {prompt_file} stands for')
      .option('--agent <name>', 'Name the agents NAME-1, NAME-2 and so on')
      .option('--no-push', 'Keep a board that lives with the code in this clone'),
  async act({ cli, input, words }) {
    const display = slotDisplay(cli);
    // Unlike `cli.warn`, this does not fall silent after the first few.
    const service = await KanbanService.open(cli.host.cwd, { ...cli.openOptions, onWarning: display.warn });
    const stop = new AbortController();
    const interrupt = (): void => {
      if (stop.signal.aborted) process.exit(ENDS.interrupted.exitCode);
      display.onEvent('Ending the agents and releasing their items. Ctrl+C again leaves that to the next run');
      stop.abort();
    };
    for (const signal of SIGNALS) process.on(signal, interrupt);
    const options = { push: cli.writeOptions.push ? undefined : false, signal: stop.signal, watcher: display };
    const { answer } = await service.run('work', { ...input, command: words }, options).finally(() => {
      for (const signal of SIGNALS) process.off(signal, interrupt);
      display.clear();
    });
    await cli.answer({ json: () => answer, text: () => describe(answer) });
    cli.exitCode = ENDS[answer.ended].exitCode;
  },
});

function describe({ ended, runs, waiting }: Outcome<'work'>['answer']): string {
  const counts = Array.from(
    groupBy(runs, ({ outcome }) => outcome),
    ([outcome, { length }]) => `${length} ${OUTCOMES[outcome]}`,
  );
  const total = `${ENDS[ended].words}. ${counted(runs.length, 'run')}${runs.length > 0 ? `: ${counts.join(', ')}` : ''}`;
  const reasons = ended === 'empty' ? waiting.map(({ id, reason }) => escapeLine(`  ${id}: ${reason}`)) : [];
  return [total, ...reasons].join('\n');
}
