// How often search finds a report's known duplicate, without a model.
// The input has one JSON object a line: {"id", "title", "description", "duplicates": [id]}.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  bestPositions,
  type Cache,
  type DocumentText,
  duplicateScores,
  openIndex,
  rankByExample,
  rankByText,
  type TermIndex,
} from '@yurtle-kanban/search';

interface Report {
  readonly id: string;
  readonly title: string;
  readonly description: string | null;
  readonly duplicates: readonly string[];
}

const TOP = 10;
const THRESHOLDS = [50, 60, 70, 80, 90, 100];

const [path] = process.argv.slice(2);
if (path) {
  // Package managers run a script in its package's folder, and name the caller's in INIT_CWD.
  const lines = readFileSync(resolve(process.env.INIT_CWD ?? '.', path), 'utf8').split('\n');
  await measure(lines.filter((line) => line.trim()).map((line) => JSON.parse(line)));
} else {
  console.error('usage: recall REPORTS.jsonl');
  process.exitCode = 2;
}

async function measure(reports: readonly Report[]): Promise<void> {
  const cache = memoryCache();
  const index = await indexOf(reports, cache);
  const asked = reports.filter((report) => report.duplicates.length > 0);
  const found = { search: 0, similar: 0, unseen: 0 };
  const bestGuesses: { score: number; right: boolean }[] = [];

  for (const report of asked) {
    const others = reports.filter((other) => other !== report);
    const withoutReport = await indexOf(others, cache);
    const finds = (among: readonly Report[], scores: Float64Array, top = TOP): boolean =>
      bestPositions(scores, top + 1)
        .map((position) => among[position] as Report)
        .filter((other) => other !== report)
        .slice(0, top)
        .some((other) => report.duplicates.includes(other.id));
    if (finds(reports, rankByText(index, report.title).scores)) found.search++;
    if (finds(reports, rankByExample(index, reports.indexOf(report)).scores)) found.similar++;
    if (finds(others, rankByText(withoutReport, report.title).scores)) found.unseen++;
    const scores = duplicateScores(withoutReport, textOf(report));
    bestGuesses.push({ score: scores[bestPositions(scores, 1)[0] ?? 0] ?? 0, right: finds(others, scores, 1) });
  }

  const share = (count: number): string => (count / asked.length).toFixed(3);
  console.log(`${reports.length} reports, of which ${asked.length} name a duplicate\n\nRecall at ${TOP}`);
  console.log(`  ${share(found.search)}  search for the title`);
  console.log(`  ${share(found.unseen)}  search for the title, with the report itself left out of the index`);
  console.log(`  ${share(found.similar)}  similar\n\nCreating each of those reports anew`);
  for (const threshold of THRESHOLDS) {
    const stopped = bestGuesses.filter(({ score }) => score >= threshold);
    const right = stopped.filter((guess) => guess.right).length;
    console.log(`  threshold ${threshold}: ${stopped.length} matched, ${right} of them to the marked duplicate`);
  }
}

function indexOf(reports: readonly Report[], cache: Cache): Promise<TermIndex> {
  return openIndex(
    { hashes: reports.map(({ id }) => id), read: (positions) => positions.map((at) => textOf(reports[at] as Report)) },
    cache,
  );
}

function textOf({ title, description }: Report): DocumentText {
  return { title, body: description ?? '', tags: [], comments: [] };
}

function memoryCache(): Cache {
  const files = new Map<string, Uint8Array>();
  return { read: (name) => files.get(name), write: (name, bytes) => void files.set(name, bytes) };
}
