import type { WriteResult } from '@yurtle-kanban/core';
import { type EntryName, isWrite } from '@yurtle-kanban/core/catalogue';
import { progressLine } from '../terminal/progress.ts';
import type { Presenter, Request, Shown } from './presenter.ts';

/** Runs an entry and prints its answer. */
export async function present<Name extends EntryName, Flags>(
  name: Name,
  presenter: Presenter<Name, Flags>,
  request: Request<Name, Flags>,
): Promise<void> {
  const { cli, input } = request;
  const progress = presenter.progress ? progressLine(cli, presenter.progress) : undefined;
  const outcome = await cli.run(name, input, { onProgress: progress?.show }).finally(progress?.clear);
  const shown: Shown<Name, Flags> = { ...request, ...outcome };
  const written = isWrite(outcome.entry) ? (outcome.answer as WriteResult<unknown>) : undefined;
  const lines = (await presenter.lines?.(shown)) ?? [];

  if (cli.wantsJson || !(presenter.text || written)) cli.printJson(await (presenter.json?.(shown) ?? outcome.json()));
  else if (presenter.text) cli.print(await presenter.text(shown));
  else if (written) cli.print(cli.describeWrite({ ...written, message: await messageOf(outcome) }, lines));
  if (written?.note) cli.note(written.note);
  await presenter.after?.(shown);
}

/** A dry run says in its JSON what it would have done. */
export async function messageOf({ json }: { json(): Promise<unknown> }): Promise<string> {
  return ((await json()) as { message: string }).message;
}
