import type { DependencyNode } from '@yurtle-kanban/core';
import type { Cli } from '../cli.ts';
import { escapeLine } from './escape.ts';
import { truncate } from './width.ts';

/** Dependencies as the branches of a tree. */
export function dependencyLines(cli: Cli, nodes: readonly DependencyNode[], indent = ''): string[] {
  const { dim, green, red } = cli.colors;
  return nodes.flatMap((node, index) => {
    const isLast = index === nodes.length - 1;
    const fault = node.missing_replacement ? `replaced by ${node.missing_replacement}, an unknown ID` : node.state;
    const standing = [
      node.status,
      node.assignee && `@${node.assignee}`,
      ['met', 'unfinished'].includes(node.state) ? '' : fault,
    ];
    const text = `${node.id}${node.title ? ` ${node.title}` : ''} (${standing.filter(Boolean).join(', ')})${node.cut ? ' …' : ''}`;
    const paint = node.state === 'met' ? green : node.state === 'unfinished' ? String : red;
    const line =
      dim(`${indent}${isLast ? '└─' : '├─'} `) +
      paint(truncate(escapeLine(text), Math.max(20, cli.rowWidth - indent.length - 3)));
    return [line, ...dependencyLines(cli, node.children, indent + (isLast ? '   ' : '│  '))];
  });
}
