import { configFile, itemFile } from '@yurtle-kanban/testing';

export const CONFIG = configFile(
  'software',
  `  fields:
    severity: { kind: choice, values: [minor, major], types: [bug], required: true }
    customer: text
    cost: number
    shipped: date
    billable: { kind: boolean, default: false }
    platforms: { kind: list, values: [web, ios] }
    reviewer: person
    caused_by: item
    spec: url
  views:
    late: { where: ["due<today"], open: true, sort: [-due], fields: [id, due] }
`,
);

export const BOARD = {
  ...CONFIG,
  ...itemFile('EPIC-1', { type: 'epic', due: '2001-03-01', priority: 'low' }),
  ...itemFile('BUG-2', {
    type: 'bug',
    severity: 'Major',
    due: '2001-01-01',
    estimate: 0.1,
    assignee: 'sam',
    tags: '[ui, api]',
    customer: 'Acme, Inc',
    milestone: 'v10',
  }),
  ...itemFile('BUG-3', {
    type: 'bug',
    severity: 'minor',
    due: '2999-01-01',
    estimate: 0.2,
    milestone: 'V10',
    tags: '[ui-kit]',
  }),
  ...itemFile('TASK-4', { due: 'next sprint', estimate: '3d', assignee: 'samantha', team: 'core', milestone: 'v9' }),
  ...itemFile('TASK-5', { milestone: 'epic-01', priority: 'high', estimate: 8, billable: 'yes', cost: -4 }),
  ...itemFile('TASK-6', { status: 'done', due: '2001-01-01', priority: 'critical' }),
};
