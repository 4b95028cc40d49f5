import { offeredOn } from '@yurtle-kanban/board/catalogue';
import { type Entry, type EntryName, isWrite } from '@yurtle-kanban/core/catalogue';
import type { Command } from 'commander';
import type { Cli } from '../cli.ts';
import { command, withRecording, withRevision } from '../command.ts';
import { PRESENTERS } from '../commands/presenters.ts';
import { addInputs } from './flags.ts';
import { present } from './present.ts';
import type { Presenter } from './presenter.ts';

/** The command for an entry of the catalogue. */
export async function entryCommand(cli: Cli, name: EntryName, entry: Entry): Promise<Command> {
  const presenter = entry.plugin
    ? (await import('./plugin-presenter.ts')).pluginPresenter(name, entry)
    : (((await PRESENTERS[name.startsWith('import.') ? 'import.csv' : name]?.()) ?? {}) as Presenter);
  const target = command(name.split('.').at(-1) ?? name, entry.description, ...(entry.examples ?? []));
  const params = Object.entries(offeredOn('cli', entry.params)).filter(([key]) => !presenter.replaces?.includes(key));
  const typedInput = addInputs(target, Object.fromEntries(params), entry.effect === 'read');
  if (isWrite(entry) && entry.dryRun) target.option('--dry-run', entry.dryRun);
  if (isWrite(entry) && entry.recording !== 'checkout') withRecording(target);
  if ('answer' in entry) withRevision(target);
  presenter.flags?.(target);
  return target.action(async () => {
    if (entry.withheld?.http) await cli.requireCheckout(name.replaceAll('.', ' '));
    const typed = { cli, input: await typedInput(cli), flags: target.opts(), words: target.args };
    const request = { ...typed, input: (await presenter.input?.(typed)) ?? typed.input };
    const usual = (): Promise<void> => present(name, presenter, request);
    const act = (): Promise<void> => (presenter.act ? presenter.act(request, usual) : usual());
    await (presenter.isBrief === true || presenter.isBrief?.(request) ? cli.briefly(act) : act());
  });
}
