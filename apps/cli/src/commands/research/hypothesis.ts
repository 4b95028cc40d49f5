import type { HypothesisInput } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, integer, parentCommand } from '../../command.ts';
import { answerCreated, createCommand } from './create.ts';

const EXAMPLE = 'hypothesis create "Reranking lifts recall" --paper 130 --target ">=85%" --measures M-001';

export default (cli: Cli): Command =>
  parentCommand('hypothesis', 'State a claim that an experiment can refute', EXAMPLE).addCommand(
    createCommand('Add a hypothesis to a paper', EXAMPLE)
      .argument('<statement>')
      .requiredOption('--paper <number>', 'Its paper, as 130 or PAPER-130 (required)', (text) =>
        integer(text.replace(/^paper-/i, '')),
      )
      .option('--id <id>', "Instead of the paper's next, such as H130.2")
      .option('--target <target>', 'The result that would support it, such as ">=85%"')
      .option('--measures <ids>', 'The measures that decide it', commaList)
      .option('--source-idea <id>', 'The idea that it came from')
      .option('--literature <ids>', 'The reviews that it draws on', commaList)
      .action(
        (statement: string, { paper, id, target, measures, sourceIdea, literature, priority }: HypothesisInput) => {
          const input = { statement, paper, id, target, measures, sourceIdea, literature, priority };
          return answerCreated(cli, (research, options) => research.createHypothesis(input, options));
        },
      ),
  );
