import { configFile, itemFile } from '@yurtle-kanban/testing';

const turtle = (text) => `\`\`\`turtle\n${text}\n\`\`\``;

const HISTORY = `\`\`\`yurtle
@prefix kb: <https://yurtle.dev/kanban/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

<> kb:statusChange [
    kb:status kb:in_progress ;
    kb:at "2026-02-02T10:00:00"^^xsd:dateTime ;
    kb:by "ana" ;
  ],
  [
    kb:status kb:done ;
    kb:at "2026-02-03T12:00:00"^^xsd:dateTime ;
    kb:by "ana" ;
    kb:closedBy <https://example.com/pull/4> ;
  ] .
\`\`\``;

/** A board with something of everything that the graph holds. */
export const GRAPH_BOARD = {
  ...configFile('software', '  graph:\n    include: ["docs/**/*.md"]\n'),
  ...itemFile(
    'FEAT-001',
    { type: 'feature', title: 'Export as PDF', status: 'done', assignee: 'ana', resolution: 'completed' },
    `See [[plan]].\n\n${HISTORY}\n\n## Comments\n\n### ben (2026-02-03 09:00)\n\nMargins are off.`,
  ),
  ...itemFile('FEAT-002', {
    type: 'feature',
    status: 'ready',
    assignee: 'ben',
    depends_on: '[feat-1]',
    tags: '[ui]',
    estimate: 3,
  }),
  ...itemFile('FEAT-003', { type: 'feature', status: 'ready', depends_on: '[FEAT-002]', estimate: 5 }),
  ...itemFile('BUG-001', { type: 'bug', status: 'ready', priority: 'critical' }),
  ...itemFile('PAPER-7', { type: 'paper' }, turtle('<#PAPER-7> a paper:Paper ; paper:hasHypothesis hyp:H7.1 .')),
  ...itemFile('H7.1', { type: 'hypothesis' }, turtle('<#H7.1> a hyp:Hypothesis ; hyp:hasExperiment expr:EXPR-7 .')),
  ...itemFile('EXPR-7', { type: 'experiment' }, turtle('<#EXPR-7> a expr:Experiment .')),
  'research/runs/EXPR-7/2026-02-05T051500-000000/config.yaml': 'experiment: EXPR-7\nstatus: complete\n',
  'research/runs/EXPR-7/2026-02-05T051500-000000/metrics.json': '{"error_cm": 6.5}',
  'docs/plan.md': '---\ntitle: The plan\n---\n\n# The plan\n',
};
