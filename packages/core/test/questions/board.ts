import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../../src/index.ts';

const FIELDS = `  fields:
    severity: { kind: choice, values: [minor, major] }
    customer: text
    billable: boolean
`;

/** Each move is `status MM-DD person`, and each comment `person MM-DD`. */
function item(id, title, fields, { moves = [], comments = [], criteria = [] } = {}) {
  const entries = moves
    .map((move) => move.split(' '))
    .map(
      ([status, day, by]) => `[ kb:status kb:${status} ; kb:at "2026-${day}T09:00:00"^^xsd:dateTime ; kb:by "${by}" ]`,
    );
  const prefixes = '@prefix kb: <https://yurtle.dev/kanban/> .\n@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .';
  const body = [
    criteria.length > 0 && `## Acceptance Criteria\n\n${criteria.map((line) => `- ${line}`).join('\n')}`,
    moves.length > 0 && `\`\`\`yurtle\n${prefixes}\n\n<> kb:statusChange ${entries.join(', ')} .\n\`\`\``,
    comments.length > 0 && '## Comments',
    ...comments.map((comment) => `### ${comment.replace(' ', ' (2026-')} 10:00)\n\nNoted`),
  ];
  const type = { EPIC: 'epic', FEAT: 'feature', BUG: 'bug', TASK: 'task' }[id.split('-')[0]];
  const values = Object.fromEntries(fields.split('; ').map((pair) => pair.split('=')));
  return itemFile(id, { title, type, ...values }, body.filter(Boolean).join('\n\n'));
}

const files = {
  ...configFile('software', FIELDS),
  ...item(
    'EPIC-1',
    'Mobile app',
    'status=in_progress; priority=high; assignee=kim; created=2026-01-05; due=2026-04-30; depends_on=[FEAT-3]',
    { moves: ['in_progress 01-10 kim'] },
  ),
  ...item(
    'FEAT-2',
    'Offline mode',
    'status=in_progress; priority=high; assignee=ana; created=2026-01-20; due=2026-03-10; estimate=8; parent=EPIC-1; tags=[mobile]',
    { moves: ['in_progress 03-02 ana'], comments: ['zoe 03-05', 'bo 03-17'], criteria: ['[x] Reads', '[ ] Writes'] },
  ),
  ...item(
    'FEAT-3',
    'Push notifications',
    'status=blocked; priority=medium; assignee=kim; created=2026-02-01; due=2026-03-20; estimate=5; parent=EPIC-1; depends_on=[FEAT-2, TASK-9]; tags=[mobile]',
    { moves: ['blocked 03-12 kim'] },
  ),
  ...item(
    'FEAT-4',
    'Photo gallery',
    'status=done; priority=medium; assignee=bo; created=2026-01-15; estimate=3; parent=EPIC-1; tags=[mobile]',
    { moves: ['in_progress 02-01 bo', 'done 02-20 bo'], criteria: ['[x] Zooms'] },
  ),
  ...item(
    'BUG-5',
    'Checkout crashes',
    'status=in_progress; priority=critical; assignee=bo; created=2026-03-16; due=2026-03-17; estimate=2; severity=major; customer=Acme; tags=[payments]',
    { moves: ['in_progress 03-18 bo'], comments: ['ana 03-18'] },
  ),
  ...item('BUG-6', 'Stale cache after logout', 'status=ready; priority=high; created=2025-12-01; severity=minor', {
    moves: ['done 01-10 bo', 'ready 03-11 kim'],
  }),
  ...item(
    'BUG-7',
    'Wrong total on receipt',
    'status=done; priority=high; assignee=bo; created=2026-03-03; severity=major; billable=true; tags=[payments]',
    { moves: ['done 03-12 bo'] },
  ),
  ...item(
    'BUG-8',
    'Checkout freezes',
    'status=done; priority=low; created=2026-03-17; resolution=duplicate; superseded_by=[BUG-5]',
    { moves: ['done 03-17 kim'] },
  ),
  ...item(
    'TASK-9',
    'Renew certificates',
    'status=review; priority=medium; assignee=ana; created=2026-02-10; due=2026-03-25; estimate=1; parent=FEAT-3; milestone=v2; tags=[infra]',
    { moves: ['review 03-13 ana'] },
  ),
  ...item(
    'TASK-10',
    'Write the handbook',
    'status=ready; priority=low; assignee=ana; created=2026-03-09; milestone=v2',
    { moves: ['ready 03-09 ana'], criteria: ['[ ] Drafted'] },
  ),
  ...item('TASK-11', 'Archive old logs', 'created=2025-11-01; depends_on=[BUG-5]; tags=[infra]'),
};

/** Ana asks, on Wednesday 18 March 2026. */
export let service: KanbanService;

/** Each test file opens its own, since its folders are removed after it. */
export async function openBoard() {
  service = await KanbanService.open(makeRepository(files), { agent: 'ana', clock: () => new Date(2026, 2, 18, 12) });
}

/**
 * One test for each line of `question => answer`. The answer is the numbers of the items, with `>` between them when
 * their order counts, or the rows of a table without their titles. Unread words follow a `?`.
 */
export function answers(lines) {
  const cases = lines
    .trim()
    .split('\n')
    .map((line) => line.split('=>').map((part) => part.trim()));
  test.each(cases)('%s', async (question, expected) => {
    const answer = await service.search.ask(question);
    const numbers = answer.hits?.map((hit) => Number(hit.item.id.split('-')[1]));
    const given = numbers
      ? expected.includes('>')
        ? numbers.join(' > ')
        : numbers.toSorted((a, b) => a - b).join(' ')
      : answer.rows?.map(({ title, ...row }) => Object.values(row).map(String).join(' ')).join('; ');
    const unread = answer.unread?.length > 0 ? ` ? ${answer.unread.join(' ')}` : '';
    expect(`${given || 'none'}${unread}`, JSON.stringify([answer.filters, answer.text])).toBe(expected);
  });
}
