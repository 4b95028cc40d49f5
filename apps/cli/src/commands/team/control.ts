import { formatTime } from '@yurtle-kanban/board';
import type { ControlStatus } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { withRevision } from '../../command.ts';
import { presenter } from '../../entries/presenter.ts';
import { fields } from '../../terminal/table.ts';
import { noteOldFetch } from './old-fetch.ts';

/** Serves `halt` and `resume`. */
export const change = presenter<'control.halt'>({
  async after({ cli, answer }) {
    if (answer.recorded === 'pushed' || answer.files.length === 0) return;
    const { source } = (await cli.run('control.status', {})).answer;
    if (source === 'remote') cli.note("This counts once it is pushed: until then the remote's board decides");
  },
});

export const status = presenter<'control.status'>({
  flags: withRevision,
  text: ({ cli, answer }) => describe(cli, answer),
  after: ({ cli }) => noteOldFetch(cli),
});

function describe(cli: Cli, { mode, reason, by, at, error, source, fetchedAt }: ControlStatus): string {
  const fetched = fetchedAt ? `, fetched ${formatTime(fetchedAt)}` : '';
  return fields(cli, [
    ['Board', mode === 'halt' ? 'halted' : 'running', mode === 'halt' ? cli.colors.red : cli.colors.green],
    ['Reason', error ?? reason],
    ['By', by],
    ['Since', at],
    ['Read from', source === 'remote' ? `the remote${fetched}` : 'the working tree'],
  ]);
}
