import { resolve } from 'node:path';
import { Option } from 'commander';
import { presenter } from '../../../entries/presenter.ts';
import { escapeLine } from '../../../terminal/escape.ts';

export default presenter<'hdd.registry', { check?: boolean }>({
  flags: (command) =>
    command.addOption(
      new Option('--check', 'Write nothing, and exit with 1 if the file is stale').conflicts(['push', 'commit']),
    ),
  input: ({ cli, input: { output } }) => ({ output: output && resolve(cli.host.cwd, output) }),
  async act({ cli, input, flags }, usual) {
    if (!flags.check) return usual();
    const { path, stale } = (await cli.run('hdd.index', input)).answer;
    cli.exitCode = stale ? 1 : 0;
    const standing = stale ? 'is stale. Run the same command without --check' : 'is up to date';
    await cli.answer({ json: () => ({ path, stale }), text: () => `${escapeLine(path)} ${standing}` });
  },
});
