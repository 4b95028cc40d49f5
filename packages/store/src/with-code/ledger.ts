// What git cannot tell: which files this clone pushed, and which version of the remote's a local edit started from.

import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { renameOver } from '@yurtle-kanban/system';
import type { Project } from '../project.ts';
import { statIfPresent } from '../sources/folder.ts';

/** Throughout, a file that does not exist has the hash ''. */
export interface Pushed {
  path: string;
  commit: string;
  /** As pushed. */
  hash: string;
  /** What the checkout had at that moment. */
  over: string;
}

/** The local version `hash`, and any that grows from it, has `base` in common with the remote. */
export interface Start {
  path: string;
  hash: string;
  /** In base64. Null for no file. */
  base: string | null;
  /** A commit of the remote's that has taken `base` in. A checkout that holds it needs this line no more. */
  tip: string;
  /** The checkout's commit and git folder at the time. */
  head: string | undefined;
  worktree: string;
}

export interface Ledger {
  /** Oldest first. */
  pushed: Pushed[];
  starts: Start[];
}

const TIDY_BYTES = 2 ** 20;
const KEPT_PER_FILE = 3;

/** Changes whenever a line is added. Undefined while there is none. */
export function ledgerVersion(project: Project): string | undefined {
  const stats = statIfPresent(fileOf(project));
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

export function readLedger(project: Project): Ledger {
  const lines = ledgerVersion(project) ? readFileSync(fileOf(project), 'utf8').split('\n').flatMap(parseLine) : [];
  return { pushed: lines.filter((line) => 'commit' in line), starts: lines.filter((line) => 'base' in line) };
}

/** Appends in one call, so it needs no lock. The line end in front closes a line that a crash cut short. */
export function addToLedger(project: Project, lines: readonly (Pushed | Start)[]): void {
  if (lines.length === 0) return;
  mkdirSync(dirname(fileOf(project)), { recursive: true });
  appendFileSync(fileOf(project), encodeLines(lines));
}

/** Keeps each file's newest lines. The caller holds the write lock. */
export function tidyLedger(project: Project): void {
  const file = fileOf(project);
  if ((statIfPresent(file)?.size ?? 0) < TIDY_BYTES) return;
  const version = ledgerVersion(project);
  const kept = Object.values(readLedger(project)).flatMap((lines: (Pushed | Start)[]) => {
    const counts = new Map<string, number>();
    const isKept = ({ path }: Pushed | Start): boolean =>
      (counts.set(path, (counts.get(path) ?? 0) + 1).get(path) ?? 0) <= KEPT_PER_FILE;
    return lines.reverse().filter(isKept).reverse();
  });
  writeFileSync(`${file}.tmp`, encodeLines(kept));
  if (ledgerVersion(project) === version) renameOver(`${file}.tmp`, file);
}

function fileOf({ stateFolder, cacheFolder }: Project): string {
  return join(stateFolder, 'shared', `${basename(cacheFolder)}.jsonl`);
}

function encodeLines(lines: readonly object[]): string {
  return lines.map((line) => `\n${JSON.stringify(line)}`).join('');
}

function parseLine(line: string): Pushed | Start | [] {
  try {
    return line.startsWith('{') ? JSON.parse(line) : [];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}
