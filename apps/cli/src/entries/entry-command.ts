import { offeredOn } from '@yurtle-kanban/board/catalogue';
import type { WriteResult } from '@yurtle-kanban/core';
import { type Entry, type EntryName, isWrite } from '@yurtle-kanban/core/catalogue';
import type { Command } from 'commander';
import type { Cli } from '../cli.ts';
import { command, withRecording, withRevision } from '../command.ts';
import { PRESENTERS } from '../commands/presenters.ts';
import { progressLine } from '../terminal/progress.ts';
import { addInputs } from './flags.ts';
import type { Presenter, Request, Shown } from './presenter.ts';

/** The command for an entry of the catalogue. */
export async function entryCommand(cli: Cli, name: EntryName, entry: Entry): Promise<Command> {
  const presenter = ((await PRESENTERS[name]?.()) ?? {}) as Presenter;
  const target = command(name.split('.').at(-1) ?? name, entry.description, ...(entry.examples ?? []));
  const params = Object.entries(offeredOn('cli', entry.params)).filter(([key]) => !presenter.replaces?.includes(key));
  const typedInput = addInputs(target, Object.fromEntries(params), entry.effect === 'read');
  if (isWrite(entry) && entry.dryRun) target.option('--dry-run', entry.dryRun);
  if (isWrite(entry) && entry.recording !== 'checkout') withRecording(target);
  if ('answer' in entry) withRevision(target);
  presenter.flags?.(target);
  return target.action(async () => {
    const typed = { cli, input: await typedInput(cli), flags: target.opts(), words: target.args };
    const request = { ...typed, input: (await presenter.input?.(typed)) ?? typed.input };
    const usual = (): Promise<void> => present(name, presenter, request);
    await (presenter.act ? presenter.act(request, usual) : usual());
  });
}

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
