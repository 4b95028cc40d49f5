import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { snakeCase } from '@yurtle-kanban/board/catalogue';
import { KanbanService } from '@yurtle-kanban/core';
import { loadEntries } from '@yurtle-kanban/core/catalogue';
import { itemFile, makeRepository } from '@yurtle-kanban/testing';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { connect } from '../../mcp/test/client.ts';
import { serveFolder } from '../../web/test/serve.ts';
import { Cli } from '../src/cli.ts';
import { PRESENTERS } from '../src/commands/presenters.ts';
import { processHost } from '../src/host.ts';
import { buildProgram } from '../src/program.ts';
import { CONFIG, research, runFiles } from './research/lab.ts';

const entries = await loadEntries();
const program = await buildProgram(new Cli(processHost(), []));
const surfacesOf = ({ withheld }) => ['cli', 'mcp', 'http'].filter((surface) => !withheld?.[surface]);
const keysOn = (surface, { params }) => Object.keys(params).filter((key) => !params[key].withheld?.[surface]);

const board = () =>
  makeRepository({
    ...CONFIG,
    ...itemFile('EPIC-1', { type: 'epic' }),
    ...itemFile('TASK-1', { status: 'ready', related: '[EPIC-1]' }),
    'kanban-work/attachments/0123456789ab-a.txt': 'a',
    ...research('H1.1'),
    ...research('EXPR-1', { hypothesis: 'H1.1' }),
    ...runFiles('EXPR-1', 'first', 'complete', { recall: 0.9 }),
  });

describe('each entry is on every surface, or says why not', () => {
  test.each(entries.map(([name, entry]) => [name, surfacesOf(entry).join(', ') || 'the library alone', entry]))(
    '%s: %s',
    async (name, _, entry) => {
      const reasons = [entry, ...Object.values(entry.params)].flatMap(({ withheld = {} }) => Object.values(withheld));
      expect(reasons.filter((reason) => reason.split(' ').length < 3)).toEqual([]);

      const words = entry.command?.split(' ') ?? name.split('.');
      const command = words
        .filter((word) => !word.startsWith('-'))
        .reduce((parent, word) => parent?.commands.find((each) => each.name() === word), program);
      expect(command !== undefined).toBe(!entry.withheld?.cli);
      if (!command) return;
      const flags = command.options.map(({ long }) => long);
      if (entry.command)
        return expect(flags).toEqual(expect.arrayContaining(words.filter((word) => word.startsWith('-'))));
      const { replaces = [] } = (await PRESENTERS[name]?.()) ?? {};
      const unreachable = keysOn('cli', entry).filter(
        (key) =>
          !entry.params[key].argument &&
          !replaces.includes(key) &&
          !flags.includes(`--${snakeCase(key).replaceAll('_', '-')}`),
      );
      expect(unreachable).toEqual([]);
    },
  );

  const expected = (surface) =>
    Object.fromEntries(
      entries
        .filter(([, entry]) => !entry.withheld?.[surface])
        .map(([name, entry]) => [name, keysOn(surface, entry).map(snakeCase)]),
    );

  test('as a real MCP client sees it', async () => {
    const { call, tools } = await connect(board());
    const offered = {};
    for (const name of Object.keys((await call('run')).operations))
      offered[name] = Object.keys((await call('run', { name, help: true })).input.properties);
    expect(offered).toEqual(expected('mcp'));
    const filters = [
      'status',
      'item_type',
      'assignee',
      'priority',
      'tags',
      'ids',
      'resolution',
      'campaign',
      'text',
      'archived',
      'board',
    ];
    expect(Object.keys(tools[0].inputSchema.properties)).toEqual(expect.arrayContaining(filters));
  });

  test('as the server describes it', async () => {
    const described = await (await serveFolder(board())).get('/api/catalogue');
    expect(Object.fromEntries(described.map(({ name, input }) => [name, Object.keys(input.properties)]))).toEqual(
      expected('http'),
    );
  });

  test('and nothing that reaches the machine is offered to a client', () => {
    expect(
      entries.filter(([, entry]) => entry.effect === 'admin' && surfacesOf(entry).some((each) => each !== 'cli')),
    ).toEqual([]);
  });
});

test('every view, and a write, answers as its output schema says', async () => {
  const service = await KanbanService.open(board(), { onWarning() {} });
  const samples = {
    id: 'TASK-1',
    name: 'TASK-1',
    from: 'HEAD',
    format: 'csv',
    query: 'title',
    question: 'tasks',
    title: 'Title',
  };
  const special = {
    query: { question: 'tasks' },
    'experiment.status': { id: 'EXPR-1' },
    'hdd.links': { id: 'EXPR-1' },
    claim: { id: 'TASK-1' },
    attachment: { name: '0123456789ab-a.txt' },
  };
  const faults = [];
  for (const { name, effect, input, output } of await service.catalogue()) {
    if (effect !== 'read' && !special[name]) continue;
    const given = special[name] ?? Object.fromEntries((input.required ?? []).map((key) => [key, samples[key]]));
    const json = JSON.parse(JSON.stringify(await (await service.run(name, given)).json()));
    const validate = new Ajv().compile(output);
    if (!validate(json)) faults.push([name, validate.errors]);
  }
  expect(faults).toEqual([]);
});

test('run answers with the board that it used, whatever was read since', async () => {
  const service = await KanbanService.open(board());
  const listed = await service.run('list', { type: 'task' });
  const moved = await service.run(
    'move',
    { id: 'TASK-1', status: 'in_progress', self_reviewed: true },
    { actor: 'bot' },
  );
  const shown = await service.run('show', { id: 'TASK-1' });
  expect([listed, moved, shown].map((each) => each.board.require('TASK-1').status)).toEqual([
    'ready',
    'ready',
    'in_progress',
  ]);
  expect((await service.run('moves', { id: 'TASK-1' })).answer).toMatchObject([{ by: 'bot' }]);
  await expect(service.run('list', { asignee: 'sam' })).rejects.toMatchObject({ hint: 'Did you mean assignee?' });
});

test('no app asks for whatever was read last', () => {
  const apps = join(import.meta.dirname, '../..');
  const sources = readdirSync(apps).flatMap((app) =>
    readdirSync(join(apps, app, 'src'), { recursive: true }).map((path) => join(apps, app, 'src', path)),
  );
  expect(
    sources.filter((path) => /\.tsx?$/.test(path) && /lastLoaded|getDetails/.test(readFileSync(path, 'utf8'))),
  ).toEqual([]);
});
