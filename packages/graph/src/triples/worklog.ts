import { changedFiles, type RunSummary } from '@yurtle-kanban/worklog/summary';
import { turtleString } from '@yurtle-kanban/yurtle/text';
import { kb, type Term, type Triple, typed } from '../rdf/term.ts';

const DEED_PREDICATES = { read: kb('readFile'), ran: kb('ranCommand') };

/** The item repeats the files that its runs changed, since that is what is mostly asked. */
export function worklogTriples(item: Term, runs: readonly RunSummary[], nodeOf: (index: number) => Term): Triple[] {
  const touched = [...new Set(runs.flatMap(changedFiles))].map(
    (file): Triple => [item, kb('touched'), turtleString(file)],
  );
  return [...touched, ...runs.flatMap((run, index) => runTriples(item, nodeOf(index), run))];
}

function runTriples(item: Term, node: Term, run: RunSummary): Triple[] {
  const { agent, outcome, start, end, deeds } = run;
  return [
    [item, kb('agentRun'), node],
    [node, kb('runBy'), turtleString(agent)],
    [node, kb('runStart'), typed(start, 'dateTime')],
    [node, kb('runEnd'), typed(end, 'dateTime')],
    [node, kb('runOutcome'), turtleString(outcome)],
    ...changedFiles(run).map((file): Triple => [node, kb('changedFile'), turtleString(file)]),
    ...deeds.flatMap(({ kind, what }): Triple[] =>
      kind === 'read' || kind === 'ran' ? [[node, DEED_PREDICATES[kind], turtleString(what)]] : [],
    ),
  ];
}
