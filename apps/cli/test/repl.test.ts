import { PassThrough } from 'node:stream';
import { makeFolder } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { Cli } from '../src/cli.ts';
import { ReplReader } from '../src/commands/graph/repl-reader.ts';
import { runTerminal } from '../src/commands/graph/repl-terminal.ts';
import { GRAPH_BOARD } from './graph-board.ts';
import { run } from './run.ts';

const root = makeFolder(GRAPH_BOARD);
const [UP, CTRL_C, CTRL_D] = ['\x1b[A', '\x03', '\x04'];

test('a script runs query after query, and goes on after an error', async () => {
  const stdin = `help
PREFIX my: <https://yurtle.dev/kanban/>

SELECT ?id { # a } in a comment
  ?i my:id ?id ;

     a kb:Bug }
LIMIT 1

ASK { ?i } ;
ASK { ?i kb:tag "ui" };
exit
ASK { ?i kb:tag "never run" }`;
  const { code, stdout, stderr } = await run(root, ['repl'], { stdin });
  expect(stdout).toMatch(/^A query on one line.*\nid\nBUG-001\ntrue\n$/s);
  expect([code, stderr]).toEqual([1, expect.stringContaining('line 1, column 10')]);
});

test('a terminal completes names, and recalls a whole query in a later run', async () => {
  const state = makeFolder();
  const first = openTerminal(state);
  await first.type('', 'sparql> ');
  await first.type('SELECT ?t { # the title\r', '...> ');
  await first.type('item:FEAT-001 kb:tit', 'kb:tit');
  await first.type('\t', 'le');
  await first.type(' ?t }\r\r', 'Export as PDF');
  await first.type('clear\r', '\x1b[2J');
  await first.leave('exit\r');

  const second = openTerminal(state);
  await second.type('', 'sparql> ');
  await second.type(UP, 'SELECT ?t { item:FEAT-001 kb:title ?t }');
  await second.type('\r', 'Export as PDF');
  await second.leave(CTRL_D);
});

test('Ctrl-C stops a query, or drops an unfinished one, and the terminal goes on', async () => {
  const terminal = openTerminal(makeFolder());
  await terminal.type('', 'sparql> ');
  await terminal.type('SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p }\r', '?p }');
  await vi.waitUntil(() => terminal.reader.isRunning);
  await terminal.type(CTRL_C, 'cancelled');
  await terminal.type('SELECT {\r', '...> ');
  await terminal.type(`half${CTRL_C}`, 'sparql> ');
  await terminal.type('ASK {}\r', 'true');
  await terminal.leave(CTRL_D);
});

function openTerminal(state) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  let screen = '';
  output.on('data', (text) => {
    screen += text;
  });
  const stream = { write: (text) => output.write(text), isTerminal: true, columns: 100 };
  const env = { ...process.env, XDG_STATE_HOME: state };
  const cli = new Cli({ cwd: root, env, stdout: stream, stderr: stream, stdin: { isTerminal: true } }, []);
  const reader = new ReplReader(cli, {});
  const ended = runTerminal(cli, reader, { input, output });
  return {
    reader,
    async type(keys, expected) {
      screen = '';
      input.write(keys);
      await vi.waitFor(() => expect(screen).toContain(expected), { timeout: 60_000 });
    },
    leave(keys) {
      input.write(keys);
      return ended;
    },
  };
}
