import { type Item, type ItemFilter, itemJson, type ListOptions, type Page } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from './cli.ts';
import { commaList, positiveInteger } from './command.ts';

export interface ListFlags extends Omit<ListOptions, 'tags'> {
  tag?: string[];
}

/** The filters that every list of items takes. */
export function withFilters(command: Command): Command {
  return command
    .option('-t, --type <types>', 'Only these types', commaList)
    .option('-a, --assignee <name>', 'Only items assigned to this name')
    .option('-p, --priority <priorities>', 'Only these priorities: critical, high, medium, low', commaList)
    .option('--tag <tags>', 'Only items that have all of these tags', commaList)
    .option('--ids <ids>', 'Only these items', commaList)
    .option('-b, --board <name>', 'Only this board');
}

export function withPaging(command: Command): Command {
  return command
    .option('--limit <n>', 'Show at most this many', positiveInteger)
    .option('--after <cursor>', 'Go on from where a cut list ended');
}

export function filterOf({
  status,
  type,
  assignee,
  priority,
  tag,
  ids,
  board,
  resolution,
  campaign,
  archived,
}: ListFlags): ItemFilter {
  return { status, type, assignee, priority, tags: tag, ids, board, resolution, campaign, archived };
}

export function listOptionsOf(flags: ListFlags): ListOptions {
  return { ...filterOf(flags), limit: flags.limit, after: flags.after };
}

/** Prints a page as an array of item JSON, or as text. */
export async function answerItems(
  cli: Cli,
  page: Page,
  text: (items: Item[]) => string | Promise<string>,
): Promise<void> {
  const service = await cli.service();
  await cli.answer({
    json: async () => (await service.getDetails(page.items)).map(itemJson),
    text: () => text(page.items),
  });
  noteCut(cli, page);
}

/** A cut list says so on stderr, so that its JSON stays a plain array. */
export function noteCut(cli: Cli, { items, total, cursor }: Page<unknown>): void {
  if (items.length < total)
    cli.note(`Showing ${items.length} of ${total}.${cursor ? ` For the next page add: --after ${cursor}` : ''}`);
}

/** The text, or how to make a board where there is none. */
export async function unlessNoBoard(cli: Cli, message: string): Promise<string> {
  const { exists } = await (await cli.service()).lastLoaded();
  return exists ? message : 'There is no board here. Make one with: yurtle-kanban init';
}
