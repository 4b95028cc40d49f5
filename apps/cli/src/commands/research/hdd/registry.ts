import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import type { Cli } from '../../../cli.ts';
import { writeCommand } from '../../../command.ts';
import { escapeLine } from '../../../terminal/escape.ts';

export default (cli: Cli): Command =>
  writeCommand('registry', 'Write the index of all studies', 'hdd registry', 'hdd registry --check')
    .option('-o, --output <file>', 'Instead of research/REGISTRY.md')
    .addOption(
      new Option('--check', 'Write nothing, and exit with 1 if the file is stale').conflicts(['push', 'commit']),
    )
    .action(async (flags: { output?: string; check?: boolean }) => {
      const { research } = await cli.service();
      const output = flags.output && resolve(cli.host.cwd, flags.output);
      if (!flags.check) {
        const result = await research.writeRegistry({ output }, cli.writeOptions);
        return cli.answerWrite(result, { json: { ...result.data, changed: result.files.length > 0 } });
      }
      const { path, stale } = await research.checkRegistry({ output });
      cli.exitCode = stale ? 1 : 0;
      const standing = stale ? 'is stale. Run the same command without --check' : 'is up to date';
      await cli.answer({ json: () => ({ path, stale }), text: () => `${escapeLine(path)} ${standing}` });
    });
