import { RESEARCH_PREFIXES } from '@yurtle-kanban/board';
import { iriPath, PREFIXES } from '@yurtle-kanban/yurtle/text';

export type ResearchType = keyof typeof RESEARCH_PREFIXES;

export const RESEARCH_TYPES = Object.keys(RESEARCH_PREFIXES) as readonly ResearchType[];

/** A prefixed name, such as `hyp:paper`. */
export type Name = `${keyof typeof PREFIXES}:${string}`;

/** One kind of link. No two relations join the same types in the same direction. */
export interface Relation {
  from: ResearchType;
  to: ResearchType;
  predicate: Name;
  /** The frontmatter keys that state it too. */
  keys: readonly string[];
  /** A link to a parent is answered by a link to its child. */
  role?: 'parent' | 'child';
}

/** In the order in which they are written. */
export const RELATIONS: readonly Relation[] = [
  { from: 'idea', to: 'literature', predicate: 'idea:hasLiterature', keys: ['literature'], role: 'child' },
  { from: 'literature', to: 'idea', predicate: 'lit:explores', keys: ['source_idea', 'idea'], role: 'parent' },
  { from: 'paper', to: 'hypothesis', predicate: 'paper:hasHypothesis', keys: ['hypotheses'], role: 'child' },
  { from: 'hypothesis', to: 'paper', predicate: 'hyp:paper', keys: ['paper'], role: 'parent' },
  { from: 'hypothesis', to: 'idea', predicate: 'hyp:sourceIdea', keys: ['source_idea', 'idea'] },
  { from: 'hypothesis', to: 'literature', predicate: 'hyp:informedBy', keys: ['literature'] },
  { from: 'hypothesis', to: 'measure', predicate: 'hyp:measuredBy', keys: ['measures'] },
  { from: 'hypothesis', to: 'experiment', predicate: 'hyp:hasExperiment', keys: ['experiments'], role: 'child' },
  { from: 'experiment', to: 'paper', predicate: 'expr:paper', keys: ['paper'] },
  {
    from: 'experiment',
    to: 'hypothesis',
    predicate: 'expr:hypothesis',
    keys: ['hypothesis', 'hypotheses'],
    role: 'parent',
  },
  { from: 'experiment', to: 'measure', predicate: 'expr:measure', keys: ['measures'] },
];

/** Texts that stand under one name in the frontmatter and in the Turtle of one type. */
export const PROPERTIES = { target: 'hypothesis', unit: 'measure', category: 'measure' } as const;

export type Property = keyof typeof PROPERTIES;

export function isResearchType(type: string): type is ResearchType {
  return Object.hasOwn(RESEARCH_PREFIXES, type);
}

export function relationsFrom(type: string): Relation[] {
  return RELATIONS.filter(({ from }) => from === type);
}

export function relationBetween(from: string, to: string): Relation | undefined {
  return RELATIONS.find((relation) => relation.from === from && relation.to === to);
}

export function propertiesOf(type: string): Property[] {
  return (Object.keys(PROPERTIES) as Property[]).filter((property) => PROPERTIES[property] === type);
}

/** A name in a type's namespace: `hyp:H7.1` for an item, `hyp:target` for a property. */
export function nameIn(type: ResearchType, local: string): Name {
  return `${RESEARCH_PREFIXES[type]}:${iriPath(local)}`;
}

export function classOf(type: ResearchType): Name {
  return nameIn(type, type.charAt(0).toUpperCase() + type.slice(1));
}

export function splitName(name: Name): [prefix: keyof typeof PREFIXES, local: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, colon) as keyof typeof PREFIXES, name.slice(colon + 1)];
}

export function iriOf(name: Name): string {
  const [prefix, local] = splitName(name);
  return PREFIXES[prefix] + local;
}
