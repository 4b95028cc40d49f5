// Inputs that several entries share.
import { placeNames } from '../columns/find.ts';
import type { Config } from '../config/model.ts';
import { PRIORITIES } from '../items/priority.ts';
import { STATUSES } from '../items/status.ts';
import { BUILT_IN_PREFIXES } from '../items/types.ts';
import { RESOLUTIONS } from '../rules/resolutions.ts';
import type { JsonSchema } from './json-schema.ts';
import { optional, type Param, required } from './params.ts';
import { ANY_TEXT, COUNT, FLAG, ID, LIST, NAME, TEXT, VALUES } from './value-types.ts';

export const ITEM = required(ID, 'Such as FEAT-012', { argument: true });

export const BOARD = optional(NAME, 'Which board, in a project with several', { flag: '-b, --board <name>' });

export function priorityParam(usual?: string): Param<string, false> {
  const choices = PRIORITIES.map((priority) => (priority === usual ? `${priority} (the default)` : priority));
  return optional(ANY_TEXT, choices.join(', '), { flag: '-p, --priority <priority>', schemaFor: priorityChoices });
}

export function takeOverParam(description: string): Param<boolean, false> {
  return optional(FLAG, description, {
    schemaFor: () => ({ description: `${description}. Only when the user says so` }),
  });
}

export const EXPECTED_HASH = optional(TEXT, "Refuse if the item's `hash` is no longer this one", {
  withheld: { cli: 'A command reads the item and writes it in one go' },
});

export const REASON_FILE = { fileFlag: '--reason-file' } as const;

/** Each repeat of its flag is one condition, commas and all. */
const CONDITIONS: typeof VALUES = {
  ...VALUES,
  schema: LIST.schema,
  read: (text, earlier = []) => [earlier, text].flat(),
};

/** The keys of an `ItemFilter`. Every list takes them all, on every surface. */
export const FILTERS = {
  status: optional(VALUES, 'Only these statuses', { flag: '-s, --status <statuses>', schemaFor: statusChoices }),
  column: optional(VALUES, 'Only these columns', { flag: '--column <columns>' }),
  type: optional(VALUES, 'Only these types', { flag: '-t, --type <types>' }),
  assignee: optional(ANY_TEXT, 'Only items assigned to this name', { flag: '-a, --assignee <name>' }),
  priority: optional(VALUES, 'Only these priorities', {
    flag: '-p, --priority <priorities>',
    schemaFor: priorityChoices,
  }),
  tags: optional({ ...VALUES, schema: LIST.schema }, 'Only items that have all of these tags', {
    flag: '--tag <tags>',
  }),
  ids: optional(VALUES, 'Only these items', { flag: '--ids <ids>' }),
  resolution: optional(VALUES, 'Only items finished in this way', {
    flag: '--resolution <resolutions>',
    schemaFor: resolutionChoices,
  }),
  campaign: optional(ID, 'Only the items of this epic or voyage', { aliases: ['--epic <id>'] }),
  text: optional(ANY_TEXT, 'Only items with these words in the ID, title, tags or assignee'),
  where: optional(
    CONDITIONS,
    "Only where this holds, such as 'due<today', severity=major,minor, assignee= or tags!=ui; repeatable",
    { flag: '--where <condition>' },
  ),
  open: optional(FLAG, 'Only items that are not finished'),
  view: optional(NAME, 'A view saved in the config', { schemaFor: viewChoices }),
  archived: optional(FLAG, 'The archived items instead'),
  board: optional(ANY_TEXT, 'Only this board', { flag: '-b, --board <name>' }),
};

/** The keys of an `Arrangement`, and those that cut a list into pages. */
export const PAGING = {
  sort: optional(VALUES, 'Order by these fields, such as due,-priority', { flag: '--sort <fields>' }),
  groupBy: optional(TEXT, 'Group by a field, with counts and summed estimates', { flag: '--group-by <field>' }),
  fields: optional(VALUES, 'Show only these fields, such as id,title,due', { flag: '--fields <fields>' }),
  limit: optional(COUNT, 'At most this many'),
  after: optional(TEXT, 'Go on from where a cut list ended', { flag: '--after <cursor>' }),
};

export function statusChoices(config: Config | undefined): JsonSchema {
  const themed = config?.boards.flatMap(placeNames) ?? [];
  return { enum: [...new Set([...STATUSES, ...themed])] };
}

export function typeChoices(config: Config | undefined): JsonSchema {
  const types = config?.boards.flatMap(({ theme }) => Object.keys(theme.types)) ?? [];
  return { enum: [...new Set(types.length > 0 ? types : BUILT_IN_PREFIXES.keys())] };
}

function priorityChoices(): JsonSchema {
  return { enum: PRIORITIES };
}

export function resolutionChoices(): JsonSchema {
  return { enum: RESOLUTIONS };
}

function viewChoices(config: Config | undefined): JsonSchema {
  return config?.views.length ? { enum: config.views.map(({ name }) => name) } : {};
}
