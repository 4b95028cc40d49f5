import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, git, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { DIST } from '../../../mcp/test/client.ts';
import { run, yk } from '../run.ts';
import { FILES, served } from './served.ts';

const READS = `board; list; list --tree; list --group-by parent; list --fields id,description,due,parent; list --limit 1
  list --sort estimate; list --older-than 500d; list --pickable --explain --agent sam; show TASK-1; show task-2; show TASK-3
  show EPIC-1; show TASK-9; next; blocked; blocked --fields id,comments; roadmap; history; stats; states; boards; validate
  deps TASK-2; epic show EPIC-1; metrics; metrics TASK-3; forecast; timeline; search café; similar TASK-1; query tasks
  query ASK{}; query --saved; query --sparql SELECT*{?s?p"ui"}; graph show TASK-1; graph schema; log TASK-1; diff HEAD
  status; control status; export --format csv; hdd verdict H1.1; hdd validate; hdd critical-path; experiment status EXPR-1
  prime --agent sam; agents list; worklog TASK-1; list --status nonsense`;
const WRITES = `create task Fourth; move TASK-1 in_progress --agent sam; move TASK-1 nowhere; comment TASK-1 Hello
  check TASK-1 1; update TASK-1,TASK-2 --priority high; claim TASK-2 --agent kim; rank TASK-2 1; archive TASK-3 --dry-run
  archive TASK-3; restore TASK-3; epic create Launch; next-id TASK; renumber TASK-2; control halt --reason Freeze
  claim --next; control resume; idea create Thought; agents register sam --can ui; sync; remove TASK-3; list`;

/** JSON travels as it is, so by default only a few commands are asked for it. */
const isLong = process.env.ALL_REMOTE_JSON === '1';

const commandsIn = (text: string) => text.split(/[;\n]/).map((line) => line.trim().split(' '));
/** What differs between two runs, however they are made. */
const steady = (result: object, folder: string) =>
  JSON.stringify(result, null, 1)
    .replaceAll(folder, '')
    .replace(/\d\d:\d\d(?::\d\d)?|(?<=(?:age_seconds|undo)\\": )[^,]+/g, '')
    .split('\\n');

test.each([[[]], [['--json']]])('every command prints what it prints in a clone %j', async (json) => {
  const [here, there] = [makeRepository(FILES), makeRepository(FILES)];
  const { remote } = await served(there);
  for (const words of commandsIn(
    json.length > 0 && !isLong ? 'list; list --group-by parent; show TASK-1; show TASK-9; next' : READS,
  )) {
    const args = [...words, ...json];
    expect.soft(steady(await remote(args), there), args.join(' ')).toEqual(steady(await run(there, args), there));
  }
  for (const words of commandsIn(
    json.length > 0 && !isLong ? 'create task Fourth; claim TASK-2 --agent kim; next-id TASK' : WRITES,
  )) {
    const args = [...words, ...json];
    expect.soft(steady(await remote(args), there), args.join(' ')).toEqual(steady(await run(here, args), here));
  }
});

test("every client hears of a file that cannot be read, and the server's hooks stay there", async () => {
  const hooks = '---\nhooks:\n  on_create:\n    - actions: [{ type: shell, command: echo hidden }]\n---\n';
  const files = { 'kanban-work/a.md': '---\nid: [\n---\n', '.kanban/hooks/kanban-hooks.yurtle.md': hooks };
  const { remote, folder, url } = await served(makeRepository({ ...FILES, ...files }));
  expect((await remote(['list'])).stderr).toContain('a.md:2: Cannot be read');
  for (const args of [['list'], ['validate']]) expect(await remote(args)).toEqual(await run(folder, args));
  expect((await (await KanbanService.open(folder, { onWarning() {} })).getConfig()).hooks).toHaveLength(1);
  expect((await (await KanbanService.connect(url, undefined, { onWarning() {} })).getConfig()).hooks).toEqual([]);
});

test('what needs a checkout says so, and leaves the folder empty', async () => {
  const { remote, empty } = await served(makeRepository(FILES));
  const commands = `init; start TASK-1; doctor; hooks trust; tui; work; show .; list --at HEAD; list --local
    move TASK-1 done --no-push; comment TASK-1 Hi --no-commit; export --format csv -o a.csv; agents install; mcp --root .`;
  for (const args of commandsIn(commands))
    expect
      .soft(await remote(args), args.join(' '))
      .toMatchObject({ code: 1, stderr: expect.stringContaining('needs a checkout') });
  expect(readdirSync(empty)).toEqual([]);
});

test("the installed command needs no git, and sends the client's own files", async () => {
  const { url, empty, remote, folder } = await served(makeRepository(FILES));
  const env = { PATH: '', YURTLE_SERVER: url };
  const args = [`${DIST}/cli.js`, 'comment', 'TASK-1', 'From afar', '-m', 'Say hello', '--agent', 'kim'];
  await promisify(execFile)(process.execPath, args, { cwd: empty, env });
  expect(git(folder, 'log', '-1', '--format=%s')).toBe('Say hello');

  await remote(['apply', '-'], { stdin: '- { do: create, type: task, title: Planned }' });
  expect((await remote(['list'])).stdout).toContain('Planned');
  expect((await remote(['show', 'TASK-1'])).stdout).toMatch(/kim.*\n +From afar/);
  expect((await remote(['rank', 'TASK-1', '1', '-m', 'A\n\nWrite-Id: x'])).stderr).toContain('one line');
});

test('a connected service gives the typed answers of an opened one', async () => {
  const { url, folder } = await served(makeRepository(FILES));
  const [near, far] = [await KanbanService.open(folder), await KanbanService.connect(url)];
  const questions = [
    (service: KanbanService) => service.getItems({ type: 'task' }),
    (service: KanbanService) => service.getBoard(),
    (service: KanbanService) => service.getConfig(),
    (service: KanbanService) => service.catalogue(),
    (service: KanbanService) => service.query('SELECT ?s { ?s kb:title ?t } ORDER BY ?s'),
    (service: KanbanService) => service.research.getVerdict('H1.1'),
    (service: KanbanService) => service.process.flow(),
  ];
  for (const ask of questions) expect(await ask(far)).toEqual(await ask(near));
  expect((await far.getDetails(await far.getItems({ tags: 'ui' })))[0]?.description).toContain('café');
  expect((await far.team.claim('TASK-1', { agent: 'sam' })).item.assignee).toBe('sam');
  await expect(far.team.claim('TASK-1', { agent: 'kim' })).rejects.toMatchObject({ name: 'KanbanError', code: 'held' });
  await expect(far.load()).rejects.toThrow('needs a checkout');
});

test("the server's plugins are commands of the client too, which runs none of their code", async () => {
  const plugin = `export default { name: 'tally', uses: ['board'], settings: { password: { kind: 'text' } }, views: {
    count: { description: 'Count', input: { type: { kind: 'text' } },
      run: async ({ board }, { type }) => \`\${(await board.items({ type })).length} of them\` } } };`;
  const config = configFile('software', '  plugins:\n    - ./tally.mjs: { password: hidden }\n');
  const folder = makeRepository({ ...config, ...itemFile('TASK-1'), 'tally.mjs': plugin });
  await yk(folder, 'plugins', 'trust');
  const { remote, url } = await served(folder);
  expect(await remote(['tally', 'count', '--type', 'task'])).toEqual({ code: 0, stdout: '1 of them\n', stderr: '' });
  expect(JSON.stringify(await (await KanbanService.connect(url)).getConfig())).not.toContain('hidden');
});
