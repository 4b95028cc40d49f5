import type { IdeaInput } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { parentCommand } from '../../command.ts';
import { answerCreated, type CreateFlags, createCommand } from './create.ts';

const EXAMPLE = 'idea create "Reranking may lift recall"';

export default (cli: Cli): Command =>
  parentCommand('idea', 'Note an observation that may lead to a study', EXAMPLE).addCommand(
    createCommand('Add an idea', EXAMPLE)
      .argument('<title>')
      .addOption(
        new Option('--type <kind>', 'Number it IDEA-R or IDEA-F').choices(['research', 'feature']).default('research'),
      )
      .action((title: string, { type, priority }: CreateFlags & { type: IdeaInput['kind'] }) =>
        answerCreated(cli, (research, options) => research.createIdea({ title, kind: type, priority }, options)),
      ),
  );
