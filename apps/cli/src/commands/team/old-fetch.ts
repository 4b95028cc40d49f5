import { shortDuration } from '@yurtle-kanban/tui/text/duration';
import type { Cli } from '../../cli.ts';

const FRESH_SECONDS = 600;

/** Reads use no network, so a halt or a claim since the last fetch is not in their answer. */
export async function noteOldFetch(cli: Cli): Promise<void> {
  const { fetchedAt } = (await cli.run('control.status', {})).answer;
  const seconds = fetchedAt ? (Date.now() - fetchedAt.getTime()) / 1000 : 0;
  if (seconds > FRESH_SECONDS)
    cli.note(`The remote was last fetched ${shortDuration(seconds)} ago. Run: yurtle-kanban sync`);
}
