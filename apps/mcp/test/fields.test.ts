import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect } from './client.ts';

test("an agent sees the board's fields, sets them, and filters and groups by them", async () => {
  const config = configFile('software', '  fields:\n    severity: { kind: choice, values: [minor, major] }\n');
  const { tools, call, refusal } = await connect(makeRepository({ ...config, ...itemFile('TASK-1', { estimate: 1 }) }));
  const { properties } = tools.find(({ name }) => name === 'kanban_create_item').inputSchema;
  expect([properties.set.properties.severity.enum, properties.estimate.type]).toEqual([['minor', 'major'], 'number']);

  const input = { item_type: 'bug', title: 'Leak', due: '2001-02-03', estimate: 2, set: { severity: 'major' } };
  expect((await call('create_item', input)).item).toMatchObject({ due: '2001-02-03', fields: { severity: 'major' } });
  expect(JSON.stringify(await refusal('update_item', { item_id: 'TASK-1', set: { severity: 3 } }))).toContain(
    'minor, major',
  );
  await call('update_item', { item_id: 'TASK-1', set: { severity: 'major' } });
  expect(
    await call('list_items', { where: ['severity=major'], sort: '-estimate', group_by: 'severity', fields: ['due'] }),
  ).toMatchObject({
    items: [{ due: '2001-02-03' }, { due: null }],
    groups: [{ value: 'major', count: 2, estimate: 3, ids: ['BUG-001', 'TASK-1'] }],
  });
});
