import { nativeStatus } from '@yurtle-kanban/board';
import type { DependencyNode, Item } from '@yurtle-kanban/core';
import { mermaidFlowchart } from '@yurtle-kanban/graph/mermaid';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { dependencyLines } from '../../terminal/tree.ts';

const STYLES = {
  met: 'fill:#d3f2dc,color:#123',
  dead: 'fill:#fadad7,color:#123',
  cycle: 'fill:#fadad7,color:#123',
  unknown: 'stroke-dasharray:4',
};

export default presenter<'deps', { format: string }>({
  flags: (command) =>
    command
      .addOption(new Option('-f, --format <format>', 'How to draw it').choices(['tree', 'mermaid']).default('tree'))
      .addOption(new Option('--mermaid', 'The same as --format mermaid').implies({ format: 'mermaid' })),
  text({ cli, board, flags, answer: { item, dependsOn, neededBy } }) {
    if (flags.format === 'mermaid') return flowchart(item, dependsOn, neededBy);
    const needed = neededBy.map(({ id }) => id);
    return [
      `${cli.colors.bold(escapeLine(item.id))} ${escapeLine(`${item.title} (${nativeStatus(board, item)})`)}`,
      ...(dependsOn.length > 0 ? dependencyLines(cli, dependsOn) : [cli.colors.dim('It depends on nothing.')]),
      ...(needed.length > 0 ? [cli.colors.dim(escapeLine(`Needed by: ${needed.join(', ')}`))] : []),
    ].join('\n');
  },
});

/** An arrow leads from an item to what it depends on. */
function flowchart(item: Item, dependsOn: DependencyNode[], neededBy: Item[]): string {
  const labelled = ({ id, title }: { id: string; title: string | null }): { id: string; label: string } => ({
    id,
    label: title ? `${id}: ${title}` : id,
  });
  const links = (from: string, nodes: DependencyNode[]): { from: string; node: DependencyNode }[] =>
    nodes.flatMap((node) => [{ from, node }, ...links(node.id, node.children)]);
  const below = links(item.id, dependsOn);
  const nodes = [item, ...neededBy]
    .map(labelled)
    .concat(below.map(({ node }) => ({ ...labelled(node), ...(node.state in STYLES && { className: node.state }) })));
  const edges = [
    ...neededBy.map(({ id }) => ({ from: id, to: item.id })),
    ...below.map(({ from, node }) => ({ from, to: node.id })),
  ];
  return mermaidFlowchart({ nodes, edges, classes: STYLES }).trimEnd();
}
