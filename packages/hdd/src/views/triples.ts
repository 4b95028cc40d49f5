import { type Item, parseTime } from '@yurtle-kanban/board';
import { iriPath } from '@yurtle-kanban/yurtle/text';
import { type Fact, linkFacts, textFact } from '../study/facts.ts';
import type { Run, RunsOf } from '../study/run.ts';
import type { Study } from '../study/study.ts';
import {
  classOf,
  type Name,
  nameIn,
  propertiesOf,
  RESEARCH_TYPES,
  type ResearchType,
  relationsFrom,
} from '../study/vocabulary.ts';
import { measureNamed, measuresOfExperiment } from '../verdict/measures.ts';
import { implementedBy } from './critical-path.ts';

export type ResearchTriple = [subject: Name, ...Fact];

/** Every link, wherever it is written, and every run with its parameters and metrics. */
export function studyTriples(study: Study, runsOf: RunsOf): ResearchTriple[] {
  return RESEARCH_TYPES.flatMap((type) =>
    study.ofType(type).flatMap((item) => {
      const own = about(nameIn(type, item.id), itemFacts(study, type, item));
      return type === 'experiment' ? own.concat(experimentTriples(study, item, runsOf(item))) : own;
    }),
  );
}

function itemFacts(study: Study, type: ResearchType, item: Item): Fact[] {
  const texts = propertiesOf(type).flatMap((property) => textFact(nameIn(type, property), study.text(item, property)));
  const links = relationsFrom(type).flatMap((relation) => linkFacts(relation, study.links(item, relation.to)));
  return [['rdf:type', { name: classOf(type) }], ...texts, ...links];
}

function experimentTriples(study: Study, experiment: Item, runs: readonly Run[]): ResearchTriple[] {
  const subject = nameIn('experiment', experiment.id);
  const measures = measuresOfExperiment(study, experiment);
  const needs = implementedBy(study, experiment).map(
    (id): Fact => ['expr:implements', { name: `item:${iriPath(id)}` }],
  );
  const runTriples = runs.flatMap((run) => {
    const node: Name = `${subject}/run/${iriPath(run.name)}`;
    const params = Object.entries(run.params).flatMap(([name, text]) =>
      part(node, 'param', 'expr:Parameter', name, [['expr:value', { text }]]),
    );
    const metrics = (run.result?.metrics ?? []).flatMap(({ name, value, unit }) => {
      const measure = measureNamed(study, name, measures);
      const facts: Fact[] = [
        ['expr:value', { text: String(value), datatype: 'double' }],
        ...textFact('expr:unit', unit),
      ];
      if (measure) facts.push(['expr:ofMeasure', { name: nameIn('measure', measure.id) }]);
      return part(node, 'metric', 'expr:Metric', name, facts);
    });
    return about(subject, [['expr:hasRun', { name: node }]]).concat(about(node, runFacts(run)), params, metrics);
  });
  return about(subject, needs).concat(runTriples);
}

function runFacts({ name, status, being, runBy, created, finished, result }: Run): Fact[] {
  return [
    ['rdf:type', { name: 'expr:Run' }],
    ...textFact('expr:name', name),
    ...textFact('expr:runStatus', status),
    ...textFact('expr:being', being),
    ...textFact('expr:runBy', runBy),
    ...timeFact('expr:startedAt', created),
    ...timeFact('expr:finishedAt', finished),
    ...textFact('expr:outcome', result?.outcome),
    ...textFact('expr:summary', result?.summary),
  ];
}

function timeFact(predicate: Name, time = ''): Fact[] {
  const text = time.replace(' ', 'T');
  const isDateTime =
    parseTime(text) !== null && /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[\d.]*(?:Z|[+-]\d\d:\d\d)?$/.test(text);
  return isDateTime ? [[predicate, { text, datatype: 'dateTime' }]] : textFact(predicate, time);
}

/** A named part of a run. */
function part(run: Name, kind: string, type: Name, name: string, facts: Fact[]): ResearchTriple[] {
  const node: Name = `${run}/${kind}/${iriPath(name)}`;
  return [
    [run, `expr:${kind}`, { name: node }],
    ...about(node, [['rdf:type', { name: type }], ['expr:name', { text: name }], ...facts]),
  ];
}

function about(subject: Name, facts: Fact[]): ResearchTriple[] {
  return facts.map((fact) => [subject, ...fact]);
}
