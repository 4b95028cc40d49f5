// Times every documented and shipped SPARQL query against a simple one, and a long-lived service against bare Node.
// Usage, after a build: node --import tsx packages/bench/src/sparql.ts BOARD_FOLDER [ROUNDS]
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

type Case = [label: string, nodeArguments: string[]];

const SIMPLE = 'SELECT ?id ?title WHERE { ?i kb:status kb:ready ; kb:id ?id ; kb:title ?title }';
const EVERY_ITEM = 'SELECT ?id ?title ?status WHERE { ?i kb:status ?status ; kb:id ?id ; kb:title ?title }';
const ROOT = new URL('../../../', import.meta.url);
const CLI = fileURLToPath(new URL('dist/cli.js', ROOT));

const [board = '.', rounds = '3'] = process.argv.slice(2);

const cases = allCases();
// The first round fills the cache and is left out.
const times = Array.from({ length: Number(rounds) + 1 }, () => cases.map(([, args]) => timeProcess(args))).slice(1);
const medians = cases.map((_, index) => median(times.map((round) => round[index] as number)));
const [bareNode = 0, simple = 0] = medians;

console.log('    ms  x Node  x simple');
for (const [index, [label]] of cases.entries()) report(label, medians[index] as number);
await timeService();

function allCases(): Case[] {
  const guide = readFileSync(new URL('docs/queries.md', ROOT), 'utf8');
  const documented = [...guide.matchAll(/^```sparql\n(.*?)^```/gms)].map(([, sparql = '']) => sparql);
  const saved: { name: string }[] = JSON.parse(runNode([CLI, 'query', '--saved', '--json']));
  return [
    ['bare Node', ['-e', '0']],
    ...[SIMPLE, EVERY_ITEM, ...documented].map((sparql): Case => [sparql, [CLI, 'query', '--sparql', sparql]]),
    ...saved.map(({ name }): Case => [`--saved ${name}`, [CLI, 'query', '--saved', name]]),
  ];
}

async function timeService(): Promise<void> {
  const { KanbanService } = await import(new URL('dist/index.js', ROOT).href);
  const service = await KanbanService.open(board);
  const timeQuery = async (): Promise<number> => {
    const start = performance.now();
    await service.graph.query(SIMPLE);
    return performance.now() - start;
  };
  report('one service: first query', await timeQuery());
  report('one service: repeated', median([await timeQuery(), await timeQuery(), await timeQuery()]));

  const [item] = await service.getItems({ status: 'ready' });
  const file = join(service.root, item.path);
  const text = readFileSync(file, 'utf8');
  const afterEdits: number[] = [];
  try {
    for (const round of [1, 2, 3]) {
      writeFileSync(file, text.replace(/^title:.*/m, `title: Edit ${round}`));
      afterEdits.push(await timeQuery());
    }
  } finally {
    writeFileSync(file, text);
  }
  report('one service: after an edit', median(afterEdits));
}

function timeProcess(args: string[]): number {
  const start = performance.now();
  runNode(args);
  return performance.now() - start;
}

function runNode(args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: board, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 30 });
}

function report(label: string, ms: number): void {
  const figures = [
    ms.toFixed(0).padStart(6),
    (ms / bareNode).toFixed(1).padStart(7),
    (ms / simple).toFixed(1).padStart(9),
  ];
  console.log(`${figures.join(' ')}  ${label.replace(/\s+/g, ' ').slice(0, 90)}`);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}
