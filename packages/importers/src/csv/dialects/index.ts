import { labelledPriority, labelledType } from '../../vocabulary.ts';
import { headerKey } from '../columns.ts';
import { clickUp } from './clickup.ts';
import { type Dialect, isTicked } from './dialect.ts';

const linear: Dialect = {
  marks: [
    ['Team', 'Title', 'Canceled'],
    ['Title', 'Cycle Number'],
  ],
  plain: ({ text }) => text.replace(/^'(?=[<>∑√∏≤≥±÷×])/, ''),
  amend: (record, row) => ({
    type: record.type ?? labelledType(record.tags),
    statusCategory: record.statusCategory ?? (row('Started') ? 'in_progress' : undefined),
    resolution: row('Duplicate of') ? 'duplicate' : record.resolution,
  }),
};

const gitLab: Dialect = {
  marks: [
    ['Title', 'Author Username'],
    ['Title', 'IID'],
    ['Issue ID', 'Created At (UTC)'],
  ],
  roles: { IID: 'id', Weight: 'estimate', 'Assignee Username': 'assignee', 'Assignee(s) Username(s)': 'assignee' },
  linkColumn: 'ID',
  listsPeople: true,
  amend: ({ type, priority, tags }) => ({
    type: type && type !== 'Issue' ? type : (labelledType(tags) ?? type),
    priority: priority ?? labelledPriority(tags),
  }),
};

const TRELLO_COLOUR = /(?:^|\s)\(((?:green|yellow|orange|red|purple|blue|sky|lime|pink|black)(?:_\w+)?|null)\)$/;

const trello: Dialect = {
  marks: [['Card Name', 'List Name']],
  roles: { Members: 'assignee' },
  listsPeople: true,
  // A label is `Name (colour)`, and may have only its colour.
  plain: ({ role, text }) =>
    role === 'tags'
      ? text.split(',').map((label) => label.replace(TRELLO_COLOUR, '').trim() || label.replace(/[()]/g, ''))
      : text,
  amend: (_, row) => ({ finished: isTicked(row('Due Complete')) }),
};

const asana: Dialect = {
  marks: [['Task ID', 'Completed At', 'Last Modified', 'Name']],
  plain({ role, text }) {
    if (role === 'status') return /^(?:untitled section|\(no section\))$/i.test(text) ? '' : text;
    const ids = role === 'depends_on' || role === 'blocks' ? text.match(/(?<=\(ID: ?)\d+(?=\))/g) : null;
    return ids ?? text;
  },
  // A task that is ticked off stays in its section.
  amend: ({ closed, assignees }, row) => ({
    finished: !!closed,
    assignees: assignees?.length ? assignees : [row('Assignee Email')].filter(Boolean),
  }),
};

/** What `export --format csv` writes. */
const own: Dialect = {
  marks: [['depends_on', 'superseded_by', 'file']],
  roles: { column: 'board_column' },
};

/** Jira names a parent by its numeric `Issue id`, not by its key. */
const SHEET: Dialect = { marks: [], linkColumn: 'Issue id' };

export function dialectOf(header: readonly string[]): Dialect {
  const present = new Set(header.map(headerKey));
  const fits = ({ marks }: Dialect): boolean => marks.some((all) => all.every((name) => present.has(headerKey(name))));
  return [own, linear, gitLab, clickUp, trello, asana].find(fits) ?? SHEET;
}
