import { ErrorCode, type GetPromptResult, McpError, type Prompt } from '@modelcontextprotocol/sdk/types.js';
import { forServer } from './guide.ts';
import type { Session } from './session.ts';

type Arguments = Record<string, string | undefined>;

interface PromptDefinition extends Prompt {
  steps(args: Arguments): string[];
}

const AGENT = { name: 'agent', description: 'The name to work under' };

const PROMPTS: PromptDefinition[] = [
  {
    name: 'start_work',
    title: 'Start work',
    description: 'Claim an item, or the next that is ready, and start on it',
    arguments: [{ name: 'item_id', description: 'The item; by default the next that is ready' }, AGENT],
    steps: ({ item_id: id, agent }) => [
      `Call kanban_claim for ${id || 'the next ready item'}, as ${agent || 'a name that is yours alone'}. If it is refused, tell me why and stop.`,
      'Read the description, the acceptance criteria and the comments, where an earlier hand-off would be.',
      'If it is too unclear to do, call kanban_release with `unclear` and say what is missing.',
      'Otherwise tell me your plan in a few lines, and do the work on a branch whose name starts with the ID.',
      'When every criterion is met and the tests pass, comment on what changed and move the item to review.',
    ],
  },
  {
    name: 'hand_off',
    title: 'Hand off',
    description: 'Leave unfinished work so that someone else can go on with it',
    arguments: [
      { name: 'item_id', description: 'The item that you hold', required: true },
      { name: 'to', description: 'Who takes it; by default anyone' },
    ],
    steps: ({ item_id: id, to }) => [
      `Commit and push the work on ${id}, even if it is half done.`,
      'Write a note for a reader who has none of your context: the branch, what is done and how you know, the very next step, what you tried that failed, and the open questions.',
      `Call kanban_release for ${id} with that note as the reason.`,
      ...(to ? [`Assign ${id} to ${to} with kanban_update_item, and push that.`] : []),
    ],
  },
];

export function promptList(): Prompt[] {
  return PROMPTS.map(({ steps: _, ...prompt }) => prompt);
}

export function getPrompt(session: Session, name: string, args: Arguments = {}): GetPromptResult {
  const prompt = PROMPTS.find((each) => each.name === name);
  if (!prompt) throw new McpError(ErrorCode.InvalidParams, `Unknown prompt: ${name}`);
  const missing = prompt.arguments?.find((argument) => argument.required && !args[argument.name]?.trim());
  if (missing) throw new McpError(ErrorCode.InvalidParams, `The prompt ${name} needs ${missing.name}`);
  const text = prompt
    .steps(args)
    .map((step, index) => `${index + 1}. ${step}`)
    .join('\n');
  return {
    description: prompt.description,
    messages: [{ role: 'user', content: { type: 'text', text: forServer(session, text) } }],
  };
}
