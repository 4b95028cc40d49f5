import type { Config } from '../config/model.ts';
import { unknownChoice } from '../suggest.ts';

/** The types that every theme accepts, each with the ID prefix used when the theme gives none. */
export const BUILT_IN_PREFIXES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    feature: 'FEAT',
    bug: 'BUG',
    epic: 'EPIC',
    issue: 'ISSUE',
    task: 'TASK',
    idea: 'IDEA',
    expedition: 'EXP',
    voyage: 'VOY',
    directive: 'DIR',
    hazard: 'HAZ',
    signal: 'SIG',
    chore: 'CHORE',
    literature: 'LIT',
    paper: 'PAPER',
    hypothesis: 'H',
    experiment: 'EXPR',
    measure: 'M',
  }),
);

/** The research types, each with the Turtle prefix of its vocabulary. */
export const RESEARCH_PREFIXES = {
  idea: 'idea',
  literature: 'lit',
  paper: 'paper',
  hypothesis: 'hyp',
  experiment: 'expr',
  measure: 'measure',
} as const;

/** Every type of the project, those of its themes first. */
export function knownTypes(config: Pick<Config, 'boards'>): string[] {
  return [
    ...new Set(config.boards.flatMap((board) => Object.keys(board.theme.types)).concat([...BUILT_IN_PREFIXES.keys()])),
  ];
}

export function requireType(name: string, config: Config): string {
  const type = name.trim().toLowerCase();
  const types = knownTypes(config);
  if (types.includes(type)) return type;
  throw unknownChoice('item type', name, types);
}

export function pluralOf(type: string): string {
  if (type === 'literature') return type;
  if (type.endsWith('sis')) return `${type.slice(0, -2)}es`;
  if (/[^aeiou]y$/.test(type)) return `${type.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(type) ? `${type}es` : `${type}s`;
}

/** `on_hold` becomes `On Hold`. */
export function titleCase(name: string): string {
  return name
    .toLowerCase()
    .replace(/[_-]/g, ' ')
    .replace(/(?<![\p{L}\p{M}])\p{L}/gu, (letter) => letter.toUpperCase());
}

export const CAMPAIGN_TYPES = ['epic', 'voyage'] as const;

export function isCampaign({ type }: { type: string }): boolean {
  return (CAMPAIGN_TYPES as readonly string[]).includes(type);
}
