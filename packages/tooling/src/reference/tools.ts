import { argumentName, paramsOf } from '../../../../apps/mcp/src/arguments.ts';
import { offeredTools } from '../../../../apps/mcp/src/offered.ts';
import { promptList } from '../../../../apps/mcp/src/prompts.ts';
import { RESOURCE_TEMPLATES, resourceList } from '../../../../apps/mcp/src/resources.ts';
import type { Tool } from '../../../../apps/mcp/src/tool.ts';
import { inputTable, typeOf } from './inputs.ts';
import { code, codes, page, prose, sentences, table } from './markdown.ts';

export async function toolsPage(): Promise<string> {
  const [all, lean] = [offeredTools({ isLean: false }), offeredTools({ isLean: true })];
  const resources = [...resourceList(), ...RESOURCE_TEMPLATES.map((each) => ({ ...each, uri: each.uriTemplate }))];
  return page(
    'MCP tools',
    "[Agents](../agents.md#the-mcp-server) says how to start the server, and what all tools share. The server's own list leaves out rare arguments, and adds the project's types, statuses and fields.",
    '## All tools',
    `Without \`--lean\` there are ${all.length}: ${codes(all.map(({ name }) => name))}.`,
    ...(await Promise.all(all.map((tool) => section(tool, tool.name)))).flat(),
    '## Lean tools',
    `With \`--lean\` there are ${lean.length}: ${codes(lean.map(({ name }) => name))}.`,
    ...(await Promise.all(lean.map((tool) => section(tool, `${tool.name} (lean)`)))).flat(),
    '## Resources',
    table(
      ['Address', 'Gives'],
      resources.map(({ uri, description = '' }) => [code(uri), description]),
    ),
    '## Prompts',
    table(
      ['Name', 'Arguments', 'Does'],
      promptList().map(({ name, arguments: taken = [], description = '' }) => [
        code(name),
        codes(taken.map((argument) => argument.name)),
        description,
      ]),
    ),
  );
}

async function section(tool: Tool, heading: string): Promise<string[]> {
  // Whatever else an input is withheld from, this page is about MCP.
  const params = Object.entries(await paramsOf(tool)).map(([key, param]) => [key, { ...param, withheld: {} }]);
  return [
    `### ${heading}`,
    sentences(prose(tool.description)),
    inputTable(Object.fromEntries(params), (key) => argumentName(tool, key)),
    tool.output ? `Answer: ${typeOf(tool.output)}.` : '',
  ];
}
