import { type CampaignView, itemJson } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, parentCommand, readCommand, writeCommand } from '../../command.ts';
import { progressBar } from '../../terminal/charts.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { itemTable } from '../../terminal/items.ts';

/** `epic` and `voyage` do the same. The theme decides which of the two is made. */
export function campaignCommand(cli: Cli, name: 'epic' | 'voyage'): Command {
  const [id, member] = name === 'epic' ? ['EPIC-001', 'FEAT-001'] : ['VOY-001', 'EXP-001'];
  const create = writeCommand(
    'create',
    'Start one, with its first items',
    `${name} create "First release" --items ${member}`,
  )
    .argument('<title>')
    .option('-p, --priority <priority>', 'critical, high (the default), medium or low')
    .option('--items <ids>', 'The items that belong to it', commaList)
    .action(async (title: string, { priority, items }: { priority?: string; items?: string[] }) => {
      const result = await (await cli.service()).process.createCampaign({ title, priority, items }, cli.writeOptions);
      const linked = result.data.length > 0 ? [`Linked: ${result.data.join(', ')}`] : [];
      await cli.answerWrite(result, { lines: [`File: ${result.item.path}`, ...linked], json: { linked: result.data } });
    });
  const add = writeCommand('add', 'Put an item in one', `${name} add ${id} ${member}`)
    .argument(`<${name}-id>`)
    .argument('<id>')
    .action(async (campaign: string, item: string) => {
      await cli.answerWrite(await (await cli.service()).process.addToCampaign(campaign, item, cli.writeOptions));
    });
  const show = readCommand('show', 'Show its items and progress', `${name} show ${id}`)
    .argument('<id>')
    .action(async (given: string) => {
      const campaign = await (await cli.service()).process.campaign(given);
      await cli.answer({ json: () => campaignJson(cli, campaign), text: () => describe(cli, campaign) });
    });
  const description =
    name === 'epic' ? 'Group items into a campaign and follow its progress' : 'The same as epic, in nautical words';
  return parentCommand(name, description, `${name} show ${id}`).addCommand(create).addCommand(show).addCommand(add);
}

async function campaignJson(cli: Cli, { item, members, done, research }: CampaignView): Promise<object> {
  const [campaign, ...items] = (await (await cli.service()).getDetails([item, ...members])).map(itemJson);
  return { item: campaign, items, done, total: members.length, research };
}

async function describe(cli: Cli, { item, members, done, research }: CampaignView): Promise<string> {
  const title = cli.colors.bold(escapeLine(`${item.id}: ${item.title}`));
  if (members.length === 0) return `${title}\nNo items belong to it yet.`;
  const progress = `${title}\n${progressBar(cli.colors, done, members.length)} ${done}/${members.length} done`;
  const links = research.flatMap(({ id, ...kinds }) => {
    const named = Object.entries(kinds).filter(([, ids]) => ids?.length);
    return named.length > 0
      ? escapeLine(`${id}  ${named.map(([kind, ids]) => `${kind}: ${[ids].flat().join(', ')}`).join('; ')}`)
      : [];
  });
  const interlinks = links.length > 0 ? [[cli.colors.bold('Research links'), ...links].join('\n')] : [];
  return [progress, await itemTable(cli, members), ...interlinks].join('\n\n');
}
