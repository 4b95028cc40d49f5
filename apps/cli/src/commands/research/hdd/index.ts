import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { parentCommand } from '../../../command.ts';
import backfill from './backfill.ts';
import criticalPath from './critical-path.ts';
import registry from './registry.ts';
import validate from './validate.ts';
import verdict from './verdict.ts';

export default (cli: Cli): Command =>
  parentCommand('hdd', 'Judge, check and index the studies', 'hdd verdict H130.1', 'hdd validate --strict')
    .addCommand(verdict(cli))
    .addCommand(criticalPath(cli))
    .addCommand(validate(cli))
    .addCommand(backfill(cli))
    .addCommand(registry(cli));
