import type { Field } from '@yurtle-kanban/board/fields';
import { PREFIXES, turtleString } from '@yurtle-kanban/yurtle/text';
import { classTerm } from '../triples/names.ts';
import { builtInProperties, declaredProperty, type Property } from './field-properties.ts';

const ITEM_TYPES = `Feature Bug Epic Issue Task Idea Expedition Voyage Directive Hazard Signal Chore Rfc Spec Spike Adr
  Literature Paper Hypothesis Experiment Measure`.split(/\s+/);

const CLASSES: Readonly<Record<string, string>> = {
  'kb:WorkItem': 'Anything on a board.',
  'kb:StatusChange': "An entry of an item's history.",
  'kb:Comment': 'A comment on an item.',
  'kb:AgentRun': "An agent's turn at an item, by the worklog.",
  'kb:Document': 'A Yurtle file that is no item.',
  'kb:Status': 'kb:backlog, kb:ready, kb:in_progress, kb:review, kb:done or kb:blocked.',
  'kb:Priority': 'kb:critical, kb:high, kb:medium or kb:low.',
  'idea:Idea': 'An observation that may lead to research.',
  'lit:Literature': 'A review of what others have published.',
  'paper:Paper': 'A publication that gathers hypotheses.',
  'hyp:Hypothesis': 'A claim that an experiment can refute.',
  'expr:Experiment': 'A test of a hypothesis.',
  'expr:Run': 'One execution of an experiment.',
  'expr:Parameter': 'A setting of a run.',
  'expr:Metric': 'A number that a run reported.',
  'measure:Measure': 'A quantity that experiments report.',
};

export const CLASS_NAMES: readonly string[] = [...ITEM_TYPES.map((type) => `kb:${type}`), ...Object.keys(CLASSES)];

/** By domain. Several classes are their union. */
const PROPERTIES: Readonly<Record<string, readonly Property[]>> = {
  'kb:WorkItem': [
    ...builtInProperties('kb:WorkItem'),
    ['kb:description', 'xsd:string', 'The prose of the file, followed by the text of its comments.'],
    ['kb:source', 'xsd:string', 'The name of its project, in a query over several.'],
    ['kb:statusChange', 'kb:StatusChange', 'An entry of its history.'],
    ['kb:comment', 'kb:Comment', 'One of its comments.'],
    ['kb:agentRun', 'kb:AgentRun', 'A run of its worklog.'],
    ['kb:touched', 'xsd:string', 'A file that one of its runs changed, from the top of the repository.'],
  ],
  'kb:WorkItem kb:Document': [
    ...builtInProperties('kb:WorkItem kb:Document'),
    ['kb:frontmatter', 'rdfs:Resource', 'The node that holds the frontmatter keys as written.'],
    ['kb:linksTo', 'rdfs:Resource', 'The item or document of a wiki link, or its text if there is none.'],
  ],
  'kb:WorkItem kb:StatusChange': builtInProperties('kb:WorkItem kb:StatusChange'),
  'kb:StatusChange kb:Comment': [['kb:at', 'xsd:dateTime', 'When it happened. A time without an offset is local.']],
  'kb:StatusChange': [
    ['kb:by', 'xsd:string', 'Who made the move.'],
    ['kb:closedBy', 'rdfs:Resource', 'The pull request or commit that did the work.'],
    ['kb:forcedMove', 'xsd:boolean', 'Present when the move was forced.'],
    ['kb:gatesSkipped', 'xsd:boolean', 'Present when gates were not checked.'],
    ['kb:bounced', 'xsd:boolean', 'Present when the item was sent back as unworkable.'],
    ['kb:releasedBy', 'xsd:string', 'Who gave the item up.'],
    ['kb:releasedAt', 'xsd:dateTime', 'When it was given up.'],
    ['kb:takenOverFrom', 'xsd:string', 'Who held the item before it was taken over.'],
    ['kb:clearedResolution', 'xsd:string', 'The resolution that reopening removed.'],
  ],
  'kb:Comment': [
    ['kb:author', 'xsd:string', 'Who wrote it.'],
    ['kb:text', 'xsd:string', 'What it says.'],
  ],
  'kb:AgentRun': [
    ['kb:runBy', 'xsd:string', 'The agent.'],
    ['kb:runStart', 'xsd:dateTime', 'Its first event.'],
    ['kb:runEnd', 'xsd:dateTime', 'Its last event.'],
    ['kb:runOutcome', 'xsd:string', 'How it ended, such as moved to review.'],
    ['kb:changedFile', 'xsd:string', 'A file that it wrote or edited.'],
    ['kb:readFile', 'xsd:string', 'A file that it read.'],
    ['kb:ranCommand', 'xsd:string', 'A command that it ran.'],
  ],
  'idea:Idea': [['idea:hasLiterature', 'lit:Literature', 'A review that explores it.']],
  'lit:Literature': [['lit:explores', 'idea:Idea', 'The idea that prompted it.']],
  'paper:Paper': [['paper:hasHypothesis', 'hyp:Hypothesis', 'One of its hypotheses.']],
  'hyp:Hypothesis': [
    ['hyp:paper', 'paper:Paper', 'The paper to which it belongs.'],
    ['hyp:target', 'xsd:string', 'The result that would support it.'],
    ['hyp:sourceIdea', 'idea:Idea', 'The idea from which it came.'],
    ['hyp:informedBy', 'lit:Literature', 'A review on which it draws.'],
    ['hyp:measuredBy', 'measure:Measure', 'A measure that decides it.'],
    ['hyp:hasExperiment', 'expr:Experiment', 'An experiment that tests it.'],
  ],
  'expr:Experiment': [
    ['expr:paper', 'paper:Paper', 'The paper to which it belongs.'],
    ['expr:hypothesis', 'hyp:Hypothesis', 'The hypothesis that it tests.'],
    ['expr:measure', 'measure:Measure', 'A measure that it reports.'],
    ['expr:implements', 'kb:WorkItem', 'Development work that it needs.'],
    ['expr:hasRun', 'expr:Run', 'One of its runs.'],
  ],
  'expr:Run': [
    ['expr:runStatus', 'xsd:string', 'running, complete or failed.'],
    ['expr:being', 'xsd:string', 'The system under test.'],
    ['expr:runBy', 'xsd:string', 'Who started it.'],
    ['expr:startedAt', 'xsd:dateTime', 'When it started.'],
    ['expr:finishedAt', 'xsd:dateTime', 'When it ended.'],
    ['expr:outcome', 'xsd:string', 'Its outcome in a word.'],
    ['expr:summary', 'xsd:string', 'Its outcome in a sentence.'],
    ['expr:param', 'expr:Parameter', 'One of its settings.'],
    ['expr:metric', 'expr:Metric', 'One of its results.'],
  ],
  'expr:Run expr:Parameter expr:Metric': [['expr:name', 'xsd:string', 'Its name.']],
  'expr:Parameter expr:Metric': [
    ['expr:value', 'rdfs:Literal', 'Text for a parameter, and an xsd:double for a metric.'],
  ],
  'expr:Metric': [
    ['expr:unit', 'xsd:string', 'Its unit.'],
    ['expr:ofMeasure', 'measure:Measure', 'The measure of which it is a value.'],
  ],
  'measure:Measure': [
    ['measure:unit', 'xsd:string', 'Its unit.'],
    ['measure:category', 'xsd:string', 'What kind of quality it measures.'],
  ],
};

export const PROPERTY_NAMES: readonly string[] = Object.values(PROPERTIES).flatMap((list) =>
  list.map(([name]) => name),
);

/** The `kb:` and research vocabularies, in Turtle. They are kept out of the graph, where they would match queries. */
export const ONTOLOGY: string = `${[
  Object.entries(PREFIXES).map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .`),
  Object.entries(CLASSES).map(([name, meaning]) => `${name} a owl:Class ; rdfs:comment "${meaning}" .`),
  ITEM_TYPES.map((type) => `kb:${type} a owl:Class ; rdfs:subClassOf kb:WorkItem .`),
  ...Object.entries(PROPERTIES).map(([domain, properties]) => properties.map((property) => declare(domain, property))),
]
  .map((lines) => lines.join('\n'))
  .join('\n\n')}\n`;

/** Turtle that goes on from `ONTOLOGY` with the fields that a board declares. */
export function declareFields(fields: readonly Field[]): string {
  return fields
    .filter(({ declared }) => declared)
    .map((field) => declare(field.types?.map(classTerm).join(' ') || 'kb:WorkItem', declaredProperty(field)))
    .join('\n');
}

function declare(classes: string, [name, range, meaning]: Property): string {
  const domain = classes.includes(' ') ? `[ a owl:Class ; owl:unionOf ( ${classes} ) ]` : classes;
  return `${name} a rdf:Property ; rdfs:domain ${domain} ; rdfs:range ${range} ;\n    rdfs:comment ${turtleString(meaning)} .`;
}
