import { KanbanService } from '@yurtle-kanban/core';
import type { Input } from '@yurtle-kanban/core/catalogue';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { readHidden } from '../../terminal/hidden-input.ts';
import { table } from '../../terminal/table.ts';
import { toTheMinute } from '../../terminal/times.ts';

export const create = presenter<'share.create', { passphrase?: boolean }>({
  replaces: ['passphrase'],
  flags: (command) => command.option('--passphrase', 'The reader must also give one. It comes from a prompt, or stdin'),
  async act({ cli, input, flags }) {
    const passphrase = flags.passphrase ? await readHidden(cli, 'Passphrase') : undefined;
    const { sent, fragment = '' } = await forServer(cli, { ...input, passphrase });
    const { answer } = await cli.run('share.create', sent);
    const url = answer.url + fragment;
    // Alone on stdout, so that a script can keep it.
    await cli.answer({ json: () => ({ ...answer, url }), text: () => escapeLine(url) });
    if (!cli.wantsJson) cli.note(`${answer.message}. The link is not shown again.`);
  },
});

/** A secret is encrypted in this clone, and a server elsewhere gets neither its value nor the link's key. */
async function forServer(
  cli: Cli,
  input: Input<'share.create'>,
): Promise<{ sent: Input<'share.create'>; fragment?: string }> {
  if (!cli.server) return { sent: input };
  const { secret, url = cli.server.url, ...rest } = input;
  if (secret === undefined) return { sent: { ...rest, url } };
  const clone = await KanbanService.open(cli.host.cwd, cli.openOptions);
  const { sealed, key, ttl } = (await clone.run('share.seal', { name: secret, ttl: rest.ttl })).answer;
  return { sent: { ...rest, url, ttl, sealed, label: secret }, fragment: `#${key}` };
}

export const revoke = presenter<'share.revoke'>({
  // What follows # is a secret's key.
  input: ({ input }) => ({ link: input.link.replace(/#.*/s, '') }),
  text: ({ answer }) => escapeLine(answer.message),
});

export const list = presenter<'share.list'>({
  text({ cli, answer: { shares } }) {
    if (shares.length === 0) return 'There are no links. Make one with: yurtle-kanban share create ID';
    return table(
      cli,
      [
        { title: 'Link', text: ({ id }) => id, paint: () => cli.colors.bold },
        { title: 'Shares', text: ({ kind, name }) => (kind === 'item' ? name : `${kind} ${name}`) },
        { title: 'Status', text: ({ status }) => status },
        { title: 'Reads', text: ({ reads, max_reads }) => (max_reads ? `${reads} of ${max_reads}` : String(reads)) },
        { title: 'Last read', text: ({ last_read }) => toTheMinute(last_read) || 'never' },
        { title: 'Expires', text: ({ expires }) => toTheMinute(expires) },
        { title: 'By', text: ({ by }) => by },
      ],
      shares,
    );
  },
});
