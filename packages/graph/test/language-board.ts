import { Board } from '@yurtle-kanban/board';
import { loadConfig } from '@yurtle-kanban/board/load';
import { configFile } from '@yurtle-kanban/testing';
import fc from 'fast-check';

export const ASKER = { now: new Date(2026, 2, 18, 12), actor: 'Ana' };

const THEME = `
item_types: { feature: { id_prefix: FEAT }, bug: { id_prefix: BUG }, spike: { id_prefix: SPK } }
columns: { backlog: { name: Backlog }, done: { name: Done }, on_ice: { name: On Ice, closed: true } }
status_mappings: { on_ice: blocked }
`;
const texts = { ...configFile('software'), 'software/theme.yaml': THEME };
const snapshot = { read: (path) => (path in texts ? Buffer.from(texts[path]) : undefined), list: () => [] };
const closed = (at) => ({ status: 'done', lastMove: { status: 'done', at } });

const items = [
  { id: 'FEAT-001', type: 'feature', assignee: 'ana', priority: 'High', tags: ['ui', 'ui-kit'], created: '2026-03-01' },
  { id: 'BUG-002', type: 'bug', assignee: 'Robin Vale', tags: ['mobile', 'a\\b'], dependsOn: ['FEAT-001', 'SPK-003'] },
  { id: 'SPK-003', type: 'spike', status: 'on_ice', assignee: 'diana', priority: 'low', created: '2026-02-28' },
  { id: 'BUG-004', type: 'bug', assignee: 'bo, Ana', priority: 'critical', ...closed('2026-03-15T23:59:00') },
  { id: 'TASK-005', type: 'task', tags: ['say "hi"'], dependsOn: ['FEAT-404'], ...closed('2026-03-17T08:00:00+02:00') },
];

export const board = new Board({
  root: '/board',
  config: loadConfig({ project: snapshot, themes: snapshot, root: '/board', home: '/home' }),
  files: items.map((facts) => ({
    path: `kanban-work/${facts.id}.md`,
    hash: facts.id,
    facts: { kind: 'fields', ...facts },
  })),
  snapshot,
  themes: snapshot,
});

const PARTS = `open|done|closed|blocked|on ice|backlog|bugs|spikes|task|items|not|no|or|and|high|medium priority|low|my|
  unassigned|assigned to|by|ana|robin|tagged|tagged ui|tagged a\\b|mobile|"|'|above 2|<= 4|between 1 and 5|between|3|
  depends on FEAT-001|depends on FEAT-404|blocking BUG-002|closed last week|closed yesterday|created since March|
  updated this month|created|last|since|February|status:|about|login|constructor|}|#`;

/** Questions made of the pieces that the rules know, in any order. */
export const questions = fc
  .array(fc.constantFrom(...PARTS.split(/\|\s*/)), { maxLength: 6 })
  .map((parts) => parts.join(' '));
