import type { Config, Control } from '@yurtle-kanban/board';
import { Denied } from '../denied.ts';
import type { Limit } from '../key.ts';

/** The settings without the other boards, and without what could tell of them. */
export function limitedConfig(config: Config, { board }: Limit): Config {
  const [first, ...more] = config.boards.filter(({ name }) => board === null || name === board);
  if (!first) throw new Denied(`The key is for the board ${board}, which the project no longer has`);
  const hasType = (type: string): boolean => [first, ...more].some(({ theme }) => Object.hasOwn(theme.types, type));
  const others = config.boards.map(({ name }) => name).filter((name) => board !== null && name !== board);
  const namesOthers = (text: string): boolean => /\p{Lu}-?\d/u.test(text) || others.some((name) => text.includes(name));
  return {
    ...config,
    boards: [first, ...more],
    defaultBoard: board !== null && config.multiBoard ? board : config.defaultBoard,
    fields: config.fields.filter(({ types }) => !types?.length || types.some(hasType)),
    views: config.views.filter((view) => !namesOthers(JSON.stringify(view))),
    workflows: config.workflows.filter(({ type }) => board === null || !config.multiBoard || hasType(type)),
    control: withoutReason(config.control),
    hooks: [],
    graph: { include: [] },
    warnings: [],
  };
}

/** A halt holds for every key, but its reason may be about any item. */
export function withoutReason<Halt extends Control>(control: Halt): Halt {
  return { ...control, reason: null };
}
