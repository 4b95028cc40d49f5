import type { BoardConfig, Config, Transitions, Workflow } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { STATUSES, type Status, statusName } from '../items/status.ts';

const DEFAULT_TRANSITIONS: Required<Transitions> = {
  backlog: ['ready', 'in_progress', 'blocked'],
  ready: ['in_progress', 'backlog', 'blocked'],
  in_progress: ['review', 'done', 'blocked', 'ready'],
  review: ['done', 'in_progress', 'blocked'],
  blocked: ['ready', 'in_progress', 'backlog'],
  done: [],
};

/** The workflow that decides a type's moves, unless the board's theme does. */
export function workflowFor(config: Config, settings: BoardConfig, type: string | undefined): Workflow | undefined {
  return settings.theme.transitions ? undefined : config.workflows.find((workflow) => workflow.type === type);
}

/** Legal moves come from the theme, else the type's workflow, else the default table. */
export function nextStatuses(config: Config, settings: BoardConfig, type: string | undefined, from: Status): Status[] {
  const workflow = workflowFor(config, settings, type);
  if (!workflow) return settings.theme.transitions?.[from] ?? fallbackMoves(settings, from);
  const { transitions } = workflow;
  // A status that the workflow does not know must not trap its items.
  return transitions[from]?.filter((to) => to in transitions) ?? STATUSES.filter((to) => to !== from);
}

export function requireLegalMove(config: Config, settings: BoardConfig, item: Item, to: Status): void {
  const legal = nextStatuses(config, settings, item.type, item.status);
  if (legal.includes(to)) return;
  const names = legal.map((status) => statusName(status, settings.theme)).join(', ');
  const workflow = workflowFor(config, settings, item.type);
  const from = statusName(item.status, settings.theme);
  const moves = names ? `From ${from}, ${item.id} can move to: ${names}.` : `No move leads out of ${from}.`;
  throw new KanbanError('refused', `Invalid transition from ${item.status} to ${to}`, {
    hint: `${item.status === to ? 'It is already there. ' : ''}${moves}${workflow ? ` See ${workflow.file}.` : ''} \`move --force\` overrides this.`,
    details: { next_statuses: legal },
  });
}

/** A theme's table leaves out its final statuses, and those that it has no column for. Only the latter have a way out. */
function fallbackMoves({ theme }: BoardConfig, from: Status): Status[] {
  const isFinal = theme.transitions && theme.columns.some(({ status }) => status === from);
  return isFinal ? [] : DEFAULT_TRANSITIONS[from];
}
