import type { Item } from '@yurtle-kanban/board';
import type { Study } from '../study/study.ts';
import { propertiesOf, type Relation, type ResearchType, relationsFrom } from '../study/vocabulary.ts';

export interface ResearchIssue {
  id: string;
  issue: string;
}

export interface Orphan {
  id: string;
  reason: string;
}

export interface ResearchValidation {
  errors: ResearchIssue[];
  warnings: ResearchIssue[];
  orphaned: Orphan[];
  summary: Record<
    'papers' | 'hypotheses' | 'experiments' | 'measures' | 'ideas' | 'literature' | 'errors' | 'warnings' | 'orphaned',
    number
  >;
}

const CHECK_ORDER: ResearchType[] = ['hypothesis', 'experiment', 'literature', 'measure', 'paper', 'idea'];

/** An ID with a plain number, such as H-001 or EXPR-007, belongs to no paper, so its item may stand alone. */
const STANDS_ALONE = /^(H-|EXPR-\d+$)/i;

/** The types that have a parent, unless they stand alone. */
const PARENTS: Partial<Record<string, { type: ResearchType; reason: string }>> = {
  hypothesis: { type: 'paper', reason: 'No paper assignment' },
  experiment: { type: 'hypothesis', reason: 'No hypothesis link' },
};

export function validateStudy(study: Study): ResearchValidation {
  const errors: ResearchIssue[] = [];
  const warnings: ResearchIssue[] = [];
  for (const item of CHECK_ORDER.flatMap((type) => study.ofType(type))) {
    const { id, type } = item;
    if (isOrphan(study, item)) warnings.push({ id, issue: `${type} missing ${PARENTS[type]?.type} link` });
    if (type === 'measure' && study.linkedFrom('hypothesis', item).length === 0)
      warnings.push({ id, issue: 'measure not referenced by any hypothesis' });
    for (const issue of splitTexts(study, item)) warnings.push({ id, issue });
    for (const relation of relationsFrom(type)) {
      const severe = relation.to === PARENTS[type]?.type ? errors : warnings;
      for (const issue of brokenLinks(study, item, relation)) severe.push({ id, issue });
      for (const issue of oneSidedLinks(study, item, relation)) warnings.push({ id, issue });
    }
  }
  const orphaned = orphansOf(study);
  const size = (type: ResearchType): number => study.ofType(type).length;
  const summary = {
    papers: size('paper'),
    hypotheses: size('hypothesis'),
    experiments: size('experiment'),
    measures: size('measure'),
    ideas: size('idea'),
    literature: size('literature'),
    errors: errors.length,
    warnings: warnings.length,
    orphaned: orphaned.length,
  };
  return { errors, warnings, orphaned, summary };
}

export function orphansOf(study: Study): Orphan[] {
  return [...study.ofType('hypothesis'), ...study.ofType('experiment')]
    .filter((item) => isOrphan(study, item))
    .map(({ id, type }) => ({ id, reason: PARENTS[type]?.reason ?? '' }));
}

function isOrphan(study: Study, item: Item): boolean {
  const parent = PARENTS[item.type];
  if (!parent || study.links(item, parent.type).length > 0) return false;
  return !STANDS_ALONE.test(item.id) || study.links(item, 'paper').length > 0;
}

function splitTexts(study: Study, item: Item): string[] {
  return propertiesOf(item.type).flatMap((property) => {
    const [counted, stated] = [study.text(item, property), study.statedText(item, property)];
    return stated && stated !== counted ? `frontmatter says ${property} ${counted}, but Turtle says ${stated}` : [];
  });
}

function brokenLinks(study: Study, item: Item, { to }: Relation): string[] {
  return study
    .mentions(item, to)
    .counted.filter((mention) => mention.item?.type !== to)
    .map(({ id, item: found }) => `references ${id} (${found ? `of type ${found.type}, not ${to}` : 'not found'})`);
}

/** Links between parent and child on which the two files, or the two halves of one file, differ. */
function oneSidedLinks(study: Study, item: Item, { to, role }: Relation): string[] {
  if (!role) return [];
  const { counted, disagree, inFrontmatter, inTurtle } = study.mentions(item, to);
  const stated = new Set(counted.map((mention) => mention.item));
  const linked = new Set(study.linked(item, to));
  const ids = (mentions: { id: string }[]): string => mentions.map(({ id }) => id).join(', ');
  return [
    ...(disagree ? [`frontmatter says ${to} ${ids(inFrontmatter)}, but Turtle says ${ids(inTurtle)}`] : []),
    ...[...linked].filter((other) => !stated.has(other)).map(({ id }) => `missing inverse link to ${id}`),
    ...[...stated].flatMap((other) =>
      other?.type === to && !linked.has(other) ? `lists ${other.id}, which names another ${item.type}` : [],
    ),
  ];
}
